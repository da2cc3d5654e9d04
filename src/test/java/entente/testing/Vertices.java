package entente.testing;

import entente.lp.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Combinations;

/** Every vertex of a tiny bounded program, by trying each choice of tight constraints. */
public final class Vertices {
    private record Face(RealVector normal, double limit) {}

    private Vertices() {}

    public static List<double[]> of(Program program) {
        int size = program.columns();
        var faces = new ArrayList<Face>();
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            add(faces, unit, program.lower(column), program.upper(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            double[] normal = new double[size];
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                normal[program.column(k)] = program.value(k);
            }
            add(faces, normal, program.rowLower(row), program.rowUpper(row));
        }
        var vertices = new HashMap<List<Long>, double[]>();
        for (int[] tight : new Combinations(faces.size(), size)) {
            var system = new LUDecomposition(MatrixUtils.createRealMatrix(IntStream.of(tight)
                            .mapToObj(i -> faces.get(i).normal().toArray())
                            .toArray(double[][]::new)))
                    .getSolver();
            if (system.isNonSingular()) {
                var point = system.solve(new ArrayRealVector(IntStream.of(tight)
                        .mapToDouble(i -> faces.get(i).limit())
                        .toArray()));
                if (faces.stream().allMatch(face -> point.dotProduct(face.normal()) <= face.limit() + 1e-8)) {
                    vertices.put(
                            DoubleStream.of(point.toArray())
                                    .mapToObj(value -> Math.round(1e6 * value))
                                    .toList(),
                            point.toArray());
                }
            }
        }
        return List.copyOf(vertices.values());
    }

    private static void add(List<Face> faces, double[] normal, double lower, double upper) {
        if (Double.isFinite(upper)) {
            faces.add(new Face(new ArrayRealVector(normal), upper));
        }
        if (Double.isFinite(lower)) {
            faces.add(new Face(new ArrayRealVector(normal).mapMultiply(-1), -lower));
        }
    }
}
