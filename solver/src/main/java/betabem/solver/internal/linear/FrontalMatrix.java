package betabem.solver.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A matrix that is compressed and eliminated as its rows arrive, so that it is never held whole.
 *
 * <p>Elements arrive in a sweep across the body. All that lies behind the front acts on all that
 * lies ahead through a few fields, so a {@link Skeleton} of the finished unknowns can stand for the
 * rest, which are eliminated. This is recursive skeletonisation along a line. The later unknowns
 * must all be given, as loads are; only the last row of their complement is found.
 */
public final class FrontalMatrix implements Elimination {
  /** The most numbers in the front's rows, which is 1 GB. */
  private static final long MAX_FRONT = 125_000_000;

  private static final int BATCH = 200;

  /** Each column ahead is added to this many columns of the random sketch that is decomposed. */
  private static final int SPREAD = 3;

  /** An unknown is kept if a second, independent sketch shows this many times the accuracy. */
  private static final double CHECK = 10;

  private static final double[] NO_ROW = {};

  private final int count;
  private final int negative;
  private final double scale;
  private final double accuracy;
  private final double[][] rows;
  private final double[] diagonal;
  private final boolean[] opened;
  private final List<Integer> finished = new ArrayList<>();
  private final List<Integer> unfinished = new ArrayList<>();
  private final Deque<double[]> spareRows = new ArrayDeque<>();
  private final List<FrontStep> steps = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private int carried;

  /**
   * Creates a matrix of the given size, of which {@code count} unknowns are to be eliminated. The
   * first {@code negative} have diagonal entries of the order −1/scale, and the others of scale.
   */
  public FrontalMatrix(int size, int count, int negative, double scale, double accuracy) {
    this.count = count;
    this.negative = negative;
    this.scale = scale;
    this.accuracy = accuracy;
    rows = new double[size][];
    diagonal = new double[size];
    opened = new boolean[size];
    for (int i = 0; i < size; i++) {
      opened[i] = i >= count;
      rows[i] = opened[i] ? new double[size] : NO_ROW;
    }
  }

  @Override
  public void open(int unknown) {
    if (opened[unknown]) {
      return;
    }
    if ((long) (finished.size() + unfinished.size()) * count > MAX_FRONT) {
      throw new ArithmeticException("its parts interact too widely to be compressed");
    }
    double[] row = spareRows.isEmpty() ? new double[count] : spareRows.pop();
    for (List<Integer> front : List.of(finished, unfinished)) {
      for (int other : front) {
        row[other] = rows[other][unknown];
      }
    }
    rows[unknown] = row;
    opened[unknown] = true;
    unfinished.add(unknown);
  }

  @Override
  public void addPair(int i, int j, double value) {
    if (i >= count || j >= count) {
      rows[Math.max(i, j)][Math.min(i, j)] += value;
      return;
    }
    if (opened[i]) {
      rows[i][j] += value;
    }
    if (opened[j]) {
      rows[j][i] += value;
      if (i == j) {
        diagonal[i] += 2 * value;
      }
    }
  }

  @Override
  public void close(int[] unknowns) {
    for (int unknown : unknowns) {
      if (unfinished.remove(Integer.valueOf(unknown))) {
        finished.add(unknown);
      }
    }
    if (finished.size() - carried >= Math.max(BATCH, carried / 2)) {
      reduce();
    }
  }

  @Override
  public double[] diagonal() {
    return Arrays.stream(diagonal).map(Math::abs).toArray();
  }

  @Override
  public void eliminate(int unused, int unusedNegative, double[] reference) {
    finished.addAll(unfinished);
    unfinished.clear();
    reduce();
    spareRows.clear();
  }

  /** A finished unknown, as a combination of others as far as all that lies ahead can tell. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Dropped(int unknown, int[] basis, double[] weights) {}

  private void reduce() {
    int[] ahead = IntStream.range(0, count).filter(i -> !opened[i]).toArray();
    List<Dropped> dropped = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    // Combining only unknowns of one sign keeps the matrix quasi-definite.
    sift(
        finished.stream().mapToInt(i -> i).filter(i -> i < negative).toArray(),
        ahead,
        dropped,
        kept);
    int negatives = dropped.size();
    sift(
        finished.stream().mapToInt(i -> i).filter(i -> i >= negative).toArray(),
        ahead,
        dropped,
        kept);
    finished.clear();
    finished.addAll(kept);
    carried = kept.size();
    kept.addAll(unfinished);
    int[] front =
        IntStream.concat(
                dropped.stream().mapToInt(Dropped::unknown), kept.stream().mapToInt(i -> i))
            .toArray();
    int[] place = new int[count];
    double[][] block = new double[front.length][front.length];
    double[] reference = new double[front.length];
    for (int i = 0; i < front.length; i++) {
      place[front[i]] = i - dropped.size();
      reference[i] = Math.abs(diagonal[front[i]]);
      for (int j = 0; j < front.length; j++) {
        block[i][j] = rows[front[i]][front[j]];
      }
    }
    double[][] combinations = new double[dropped.size()][kept.size()];
    for (int d = 0; d < combinations.length; d++) {
      Dropped one = dropped.get(d);
      for (int k = 0; k < one.basis.length; k++) {
        combinations[d][place[one.basis[k]]] = one.weights[k];
      }
      Arrays.fill(rows[one.unknown], 0);
      spareRows.push(rows[one.unknown]);
      rows[one.unknown] = NO_ROW;
    }
    FrontStep step = new FrontStep(front, block, combinations, negatives, reference);
    steps.add(step);
    for (int i = 0; i < kept.size(); i++) {
      for (int j = 0; j < kept.size(); j++) {
        rows[front[combinations.length + i]][front[combinations.length + j]] = step.remaining(i, j);
      }
    }
  }

  /** Sorts unknowns of one sign into those that the columns ahead need, and the others. */
  private void sift(int[] unknowns, int[] ahead, List<Dropped> dropped, List<Integer> kept) {
    if (unknowns.length == 0) {
      return;
    }
    int width = Math.max(2 * SPREAD, Math.min(2 * ahead.length, unknowns.length + 20));
    double[] check = new double[unknowns.length];
    Skeleton skeleton =
        new Skeleton(sketch(unknowns, ahead, width, check), unknowns.length, accuracy);
    int[] basis = new int[skeleton.rank()];
    Arrays.setAll(basis, k -> unknowns[skeleton.chosen(k)]);
    for (int i = 0; i < unknowns.length; i++) {
      double[] weights = new double[basis.length];
      double miss = check[i];
      for (int k = 0; k < basis.length; k++) {
        weights[k] = skeleton.weight(k, i);
        miss -= weights[k] * check[skeleton.chosen(k)];
      }
      if (skeleton.isChosen(i) || Math.abs(miss) > CHECK * accuracy) {
        kept.add(unknowns[i]);
      } else {
        dropped.add(new Dropped(unknowns[i], basis, weights));
      }
    }
  }

  /** Returns random sums of the columns ahead, free of units, and one more sum in {@code check}. */
  private double[][] sketch(int[] unknowns, int[] ahead, int width, double[] check) {
    int[] targets = new int[SPREAD * ahead.length];
    double[] signs = new double[(SPREAD + 1) * ahead.length];
    int band = width / SPREAD;
    for (int a = 0; a < ahead.length; a++) {
      double unit = unit(ahead[a]) * unit(unknowns[0]);
      for (int s = 0; s < SPREAD; s++) {
        targets[SPREAD * a + s] = s * band + random.nextInt(band);
      }
      for (int s = 0; s <= SPREAD; s++) {
        signs[(SPREAD + 1) * a + s] =
            unit * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1.5);
      }
    }
    double[][] columns = new double[width][unknowns.length];
    for (int i = 0; i < unknowns.length; i++) {
      double[] row = rows[unknowns[i]];
      double[] sums = new double[width];
      double extra = 0;
      for (int a = 0; a < ahead.length; a++) {
        double value = row[ahead[a]];
        if (value != 0) {
          for (int s = 0; s < SPREAD; s++) {
            sums[targets[SPREAD * a + s]] += value * signs[(SPREAD + 1) * a + s];
          }
          extra += value * signs[(SPREAD + 1) * a + SPREAD];
        }
      }
      check[i] = extra;
      for (int c = 0; c < width; c++) {
        columns[c][i] = sums[c];
      }
    }
    return columns;
  }

  private double unit(int unknown) {
    return unknown < negative ? Math.sqrt(scale) : 1 / Math.sqrt(scale);
  }

  @Override
  public SymmetricMatrix select(int[] indices) {
    int last = indices[indices.length - 1];
    double[] x = new double[rows.length];
    x[last] = 1;
    backward(x, new int[] {last}, 0);
    SymmetricMatrix complement = new SymmetricMatrix(indices.length);
    for (int i = 0; i < indices.length - 1; i++) {
      double value = rows[last][indices[i]] + Rows.dot(rows[indices[i]], x, 0, count);
      complement.addPair(indices.length - 1, i, value);
    }
    return complement;
  }

  /** Leaves the loads as they are: with no later unknown to find, one pass does the whole solve. */
  @Override
  public void forward(double[] x, int[] later) {}

  @Override
  public void backward(double[] x, int[] later, int first) {
    backward(List.of(x), later, first);
  }

  @Override
  public void backward(List<double[]> xs, int[] later, int first) {
    for (double[] x : xs) {
      for (int i : later) {
        if (x[i] != 0) {
          Rows.subtract(x, rows[i], x[i], 0, count);
        }
      }
    }
    for (FrontStep step : steps) {
      for (double[] x : xs) {
        step.forward(x);
      }
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      for (double[] x : xs) {
        steps.get(i).backward(x);
      }
    }
  }
}
