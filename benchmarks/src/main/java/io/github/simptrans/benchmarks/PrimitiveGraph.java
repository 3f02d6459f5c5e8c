package io.github.simptrans.benchmarks;

import io.github.simptrans.transport.paper.BalancedProblem;
import io.github.simptrans.transport.paper.BasisTree;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * SimpMainTrans on longs, as the counterpart of the tableau on doubles. It does what the paper's
 * version does, step for step: all potentials afresh, then a search of the arcs in order. Arc (i,k)
 * is the number iq + k, and sink k the vertex p + k.
 */
public final class PrimitiveGraph {
  private final int p;
  private final int q;
  private final long[] tariffs;
  private final int[] arcs; // the tree, in no order
  private final long[] weights;

  // The tree hung from w_q. Slot j of the tree has the ends 2j and 2j + 1.
  private final long[] potentials;
  private final int[] depth;
  private final int[] endAbove;
  private final int[] vertexAt;
  private final int[] firstEnd;
  private final int[] nextEnd;
  private final int[] queue;

  /** Takes a tree of whole weights, and its problem's {@link #tariffs}. */
  public PrimitiveGraph(BasisTree start, long[] tariffs) {
    p = start.problem().sources();
    q = start.problem().sinks();
    this.tariffs = tariffs;
    arcs =
        start.weights().keySet().stream().mapToInt(arc -> arc.source() * q + arc.sink()).toArray();
    weights = start.weights().values().stream().mapToLong(BigDecimal::longValueExact).toArray();
    potentials = new long[p + q];
    depth = new int[p + q];
    endAbove = new int[p + q];
    vertexAt = new int[2 * arcs.length];
    firstEnd = new int[p + q];
    nextEnd = new int[2 * arcs.length];
    queue = new int[p + q];
    Arrays.setAll(vertexAt, end -> end % 2 == 0 ? arcs[end / 2] / q : p + arcs[end / 2] % q);
  }

  /** A problem's whole tariffs, by arc. */
  public static long[] tariffs(BalancedProblem problem) {
    return problem.arcs().stream()
        .mapToLong(arc -> problem.tariff(arc).constant().longValueExact())
        .toArray();
  }

  /** Runs to the optimum, by Bland's rule or with the most negative arc entering. */
  public Pivots solve(boolean bland) {
    Pivots pivots = new Pivots();
    while (true) {
      metPoten();
      int entering = negativeArc(bland);
      if (entering < 0) {
        return pivots;
      }
      pivots.add(entering, transition(entering));
    }
  }

  private void metPoten() {
    Arrays.fill(firstEnd, -1);
    for (int end = 0; end < vertexAt.length; end++) {
      nextEnd[end] = firstEnd[vertexAt[end]];
      firstEnd[vertexAt[end]] = end;
    }
    queue[0] = p + q - 1;
    endAbove[p + q - 1] = -1;
    for (int head = 0, tail = 1; head < tail; head++) {
      int x = queue[head];
      for (int end = firstEnd[x]; end >= 0; end = nextEnd[end]) {
        if ((end ^ 1) != endAbove[x]) {
          int child = vertexAt[end ^ 1];
          long tariff = tariffs[arcs[end >> 1]];
          potentials[child] = potentials[x] + (child < p ? tariff : -tariff);
          depth[child] = depth[x] + 1;
          endAbove[child] = end;
          queue[tail++] = child;
        }
      }
    }
  }

  private int negativeArc(boolean first) {
    int best = -1;
    long least = 0;
    for (int i = 0; i < p; i++) {
      for (int k = 0; k < q; k++) {
        long reducedCost = tariffs[i * q + k] - potentials[i] + potentials[p + k];
        if (reducedCost < least) {
          least = reducedCost;
          best = i * q + k;
          if (first) {
            return best;
          }
        }
      }
    }
    return best;
  }

  /** Returns the arc that leaves. */
  private int transition(int entering) {
    int u = entering / q;
    int w = p + entering % q;
    int length = 0; // the path goes into the queue: a forward slot as it is, a backward one as ~j
    int out = -1;
    while (u != w) {
      boolean fromSource = depth[u] > depth[w];
      int x = fromSource ? u : w;
      int j = endAbove[x] >> 1;
      boolean forward = fromSource == (x < p);
      queue[length++] = forward ? j : ~j;
      if (forward
          && (out < 0
              || weights[j] < weights[out]
              || (weights[j] == weights[out] && arcs[j] < arcs[out]))) {
        out = j;
      }
      u = fromSource ? vertexAt[endAbove[x]] : u;
      w = fromSource ? w : vertexAt[endAbove[x]];
    }
    long theta = weights[out];
    for (int step = 0; step < length; step++) {
      int j = queue[step];
      weights[j >= 0 ? j : ~j] += j >= 0 ? -theta : theta;
    }
    int leaving = arcs[out];
    arcs[out] = entering;
    weights[out] = theta;
    vertexAt[2 * out] = entering / q;
    vertexAt[2 * out + 1] = p + entering % q;
    return leaving;
  }
}
