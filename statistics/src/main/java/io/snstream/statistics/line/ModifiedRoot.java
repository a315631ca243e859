package io.snstream.statistics.line;

import io.snstream.statistics.numeric.Roots;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/**
 * The modified likelihood root r* = r + ln(q/r)/r of one quantity ψ (Fraser, Reid and Wu, 1999), which is standard
 * normal to third order and falls as ψ rises.
 *
 * <p>Their φ is Σ Vᵢ·∂ℓᵢ/∂yᵢ over the failures, with Vᵢ = (1, xᵢ, residual). Any basis of that span gives the same q,
 * and in the basis (−1, −uᵢ, vᵢ) φ is tau times the gradient of the failures' terms. For a plane with normal c,
 *
 * <pre>q = |(φ̂ − φ̃)ᵀ cof(φ̃′) c| / |det φ̂′| · √(det ĵ / cᵀ cof(j̃) c).</pre>
 *
 * <p>Not for several threads: each constrained fit starts from the one before.
 */
final class ModifiedRoot {
    /** Within this many standard errors of the estimate, ln(q/r)/r is 0/0 and is interpolated. */
    private static final double NEAR = 0.02;

    private static final double ACCURACY = 1e-9;

    /** The search ends e^16 (some ten million) times further out than the scatter. Beyond that an end is open. */
    private static final double REACH = 16;

    private final LineLikelihood likelihood;
    private final Point fit;
    private final Quantity quantity;
    private final double estimate;
    private final double standardError;
    private final double tail;
    private final double below;
    private final double above;
    private final Vector phiAtFit;
    private final double scaleAtFit;
    private Point last;

    ModifiedRoot(LineLikelihood likelihood, Point fit, Quantity quantity) {
        this.likelihood = likelihood;
        this.fit = fit;
        this.quantity = quantity;
        estimate = quantity.of(fit.line());
        double determinant = fit.information().determinant();
        standardError = Math.sqrt(informationWithin(fit, quantity.normal(estimate)) / determinant)
                / fit.line().tau();
        tail = Math.sqrt(likelihood.frame().failures());
        below = psi(-NEAR);
        above = psi(NEAR);
        phiAtFit = phi(fit);
        scaleAtFit = Math.sqrt(determinant) / Math.abs(phiDeterminant(fit));
        last = fit;
    }

    /**
     * The ψ at which r* is {@code critical}: below the estimate for a large one, and infinite if there is none.
     *
     * @param narrowing the most by which r* may pass r in the direction that narrows the bound
     */
    double solve(double critical, double narrowing) {
        double reach = REACH * (quantity.isSigma() ? estimate / standardError : tail);
        DoubleUnaryOperator held = psi -> {
            Root root = root(psi);
            return root.r() + (critical < 0 ? Math.max(root.shift(), -narrowing) : Math.min(root.shift(), narrowing));
        };
        return psi(
                Roots.ofRising(distance -> critical - held.applyAsDouble(psi(distance)), -critical, reach, ACCURACY));
    }

    double at(double psi) {
        Root root = root(psi);
        return root.r() + root.shift();
    }

    private Root root(double psi) {
        if (psi <= below || psi >= above) {
            return direct(psi);
        }
        double share = (psi - below) / (above - below);
        Root low = direct(below);
        Root high = direct(above);
        return new Root((1 - share) * low.r() + share * high.r(), (1 - share) * low.shift() + share * high.shift());
    }

    /** A scale in standard errors that stretches with distance, so that r* is nearly linear on it. */
    private double psi(double distance) {
        return quantity.isSigma()
                ? estimate * Math.exp(distance * standardError / estimate)
                : estimate + standardError * tail * FastMath.sinh(distance / tail);
    }

    private Root direct(double psi) {
        last = Newton.maximum(likelihood, last, quantity, psi);
        Vector normal = quantity.normal(psi);
        double r = Math.sqrt(2 * (fit.value() - last.value()));
        double departure = phiCofactorForm(last, phiAtFit.plus(-1, phi(last)), normal);
        double q = Math.abs(departure) * scaleAtFit / Math.sqrt(informationWithin(last, normal));
        double sign = Math.signum(estimate - psi);
        return new Root(sign * r, sign * Math.log(q / r) / r);
    }

    /** The determinant of the information within the plane that has this normal. */
    private static double informationWithin(Point point, Vector normal) {
        return point.information().cofactors().form(normal, normal);
    }

    /** The likelihood root r, and r* − r. */
    private record Root(double r, double shift) {}

    private static Vector phi(Point point) {
        return point.failureGradient().times(point.line().tau());
    }

    /** det φ′, where φ′ = g·eᵀ − tau·J for the failures' gradient g and information J, and the unit vector e of tau. */
    private static double phiDeterminant(Point point) {
        SymmetricMatrix information = point.failureInformation();
        double tau = point.line().tau();
        double update = information.cofactors().times(point.failureGradient()).tau();
        return tau * tau * (update - tau * information.determinant());
    }

    /** xᵀ cof(φ′) c. The term g·eᵀ has rank one, and adds the product of x × g and c × e through −tau·J. */
    private static double phiCofactorForm(Point point, Vector x, Vector c) {
        SymmetricMatrix information = point.failureInformation();
        double tau = point.line().tau();
        double update = information.form(x.cross(point.failureGradient()), new Vector(c.b(), -c.a(), 0));
        return tau * (tau * information.cofactors().form(x, c) - update);
    }
}
