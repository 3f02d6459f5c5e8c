package io.github.simptrans.transport.paper;

import io.github.simptrans.transport.Arc;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A path P_ik in the tree. Every arc runs from a source to a sink, so on the way from u_i to w_k
 * the arcs are forward and backward in turn, and the first and the last are forward.
 *
 * @param arcs the arcs in order from u_i to w_k
 */
public record TreePath(List<Arc> arcs) {
  /** Copies the list. */
  public TreePath {
    arcs = List.copyOf(arcs);
  }

  /** The arcs that the path takes from source to sink. */
  public List<Arc> forward() {
    return everySecond(0);
  }

  /** The arcs that the path takes from sink to source. */
  public List<Arc> backward() {
    return everySecond(1);
  }

  private List<Arc> everySecond(int first) {
    return IntStream.iterate(first, j -> j < arcs.size(), j -> j + 2).mapToObj(arcs::get).toList();
  }
}
