/** Linear programs by the tableau simplex method with Bland's rule. */
module io.github.simptrans.tableau {
  requires transitive org.apache.commons.numbers.fraction;
  requires ejml.core;
  requires static org.jspecify;

  exports io.github.simptrans.tableau;
  exports io.github.simptrans.tableau.general;
}
