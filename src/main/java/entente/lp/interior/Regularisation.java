package entente.lp.interior;

/** What is added to the diagonal of the normal equations, as a share of it and outright, so that dependent rows still factor. */
record Regularisation(double relative, double absolute) {
    /** It leaves next to no residual, even where a thin region makes the duals very large. */
    static final Regularisation SLIGHT = new Regularisation(1e-15, 1e-16);

    static final Regularisation MEDIUM = new Regularisation(1e-15, 1e-13);

    /** For an optimal face, which has thousands of dependent rows. With less, their duals run away. */
    static final Regularisation FIRM = new Regularisation(1e-14, 1e-10);

    void addTo(double[] diagonal) {
        double factor = 1 + relative;
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = diagonal[i] * factor + absolute;
        }
    }
}
