package io.github.simptrans.transport;

/**
 * The route (i,k) from a source to a sink. Arcs compare as the paper's indices do: by source, then
 * by sink.
 *
 * @param source i, from 0
 * @param sink k, from 0
 */
public record Arc(int source, int sink) implements Comparable<Arc> {
  @Override
  public int compareTo(Arc other) {
    return source != other.source
        ? Integer.compare(source, other.source)
        : Integer.compare(sink, other.sink);
  }

  /** The index as the paper writes it, counting from 1. */
  @Override
  public String toString() {
    return "(" + (source + 1) + "," + (sink + 1) + ")";
  }
}
