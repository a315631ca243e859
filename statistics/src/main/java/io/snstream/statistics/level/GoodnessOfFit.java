package io.snstream.statistics.level;

/**
 * The Kolmogorov–Smirnov and Anderson–Darling distances between a fitted Weibull distribution and the lives' Kaplan–Meier
 * estimate, as far as that reaches. Without run-outs they are the usual two-sided KS and unadjusted AD statistics.
 */
record GoodnessOfFit(double ks, double ad) {

    static GoodnessOfFit of(Lives lives) {
        Weibull weibull = Weibull.fit(lives);
        int[] atRisk = lives.atRisk();
        double ks = 0;
        double ad = 0;
        double empirical = 0;
        double from = 0;
        for (int i = 0; i <= atRisk.length && empirical < 1; i++) {
            double to = weibull.hazard(i < atRisk.length ? lives.failures()[i] : lives.longest());
            ad += stretch(empirical, from, to);
            ks = Math.max(ks, Math.abs(-Math.expm1(-to) - empirical));
            empirical += i < atRisk.length ? (1 - empirical) / atRisk[i] : 0;
            empirical = i < atRisk.length && atRisk[i] == 1 ? 1 : empirical;
            ks = Math.max(ks, Math.abs(-Math.expm1(-to) - empirical));
            from = to;
        }
        return new GoodnessOfFit(
                ks, lives.size() * (ad + (empirical == 1 ? stretch(1, from, Double.POSITIVE_INFINITY) : 0)));
    }

    /** ∫ (level − u)²/(u·(1 − u)) du, between two cumulative hazards −ln(1 − u). */
    private static double stretch(double level, double from, double to) {
        double low = -Math.expm1(-from);
        double high = -Math.expm1(-to);
        return (level == 0 ? 0 : level * level * Math.log(high / low))
                + (level == 1 ? 0 : (1 - level) * (1 - level) * (to - from))
                - (high - low);
    }
}
