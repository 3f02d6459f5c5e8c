package io.github.simptrans.tableau.sparse;

import java.util.Arrays;

/** Entries with their indices, in no order. */
final class SparseVector {
  int[] index;
  double[] value;
  int size;

  SparseVector() {
    this(new int[0], new double[0]);
  }

  /** Keeps the arrays themselves. */
  SparseVector(int[] index, double[] value) {
    this.index = index;
    this.value = value;
    size = index.length;
  }

  SparseVector copy() {
    return new SparseVector(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }

  void add(int i, double x) {
    if (size == index.length) {
      index = Arrays.copyOf(index, 2 * size + 4);
      value = Arrays.copyOf(value, 2 * size + 4);
    }
    index[size] = i;
    value[size++] = x;
  }

  /** Where the entry of index i is kept. There must be one. */
  int find(int i) {
    int t = 0;
    while (index[t] != i) {
      t++;
    }
    return t;
  }

  /** Takes out the entry of index i, and returns it. */
  double remove(int i) {
    int t = find(i);
    double removed = value[t];
    size--;
    index[t] = index[size];
    value[t] = value[size];
    return removed;
  }

  /** start − this·dense. */
  double subtractDot(double start, double[] dense, Field field) {
    double rest = start;
    for (int t = 0; t < size; t++) {
      rest = field.reduce(rest - value[t] * dense[index[t]]);
    }
    return rest;
  }

  double dot(double[] dense) {
    double sum = 0;
    for (int t = 0; t < size; t++) {
      sum += value[t] * dense[index[t]];
    }
    return sum;
  }

  /** The sum of the sizes of the terms of {@link #dot}. */
  double absoluteDot(double[] dense) {
    double sum = 0;
    for (int t = 0; t < size; t++) {
      sum += Math.abs(value[t] * dense[index[t]]);
    }
    return sum;
  }

  /** dense −= factor × this. */
  void subtractFrom(double[] dense, double factor, Field field) {
    if (factor != 0) {
      for (int t = 0; t < size; t++) {
        dense[index[t]] = field.reduce(dense[index[t]] - factor * value[t]);
      }
    }
  }
}
