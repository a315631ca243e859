package io.snstream.report.section;

import static io.snstream.report.section.Formats.join;
import static io.snstream.report.section.Formats.when;
import static java.util.Objects.requireNonNullElse;

import io.snstream.report.view.Medium;
import io.snstream.report.view.Paragraph;
import io.snstream.report.view.TableCell;
import io.snstream.report.view.Tone;
import io.snstream.schemas.Words;
import io.snstream.schemas.report.CurvePoint;
import io.snstream.schemas.report.Labels;
import io.snstream.schemas.report.LimitEntry;
import io.snstream.schemas.report.ModelFit;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.Strength;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which a design value is shown: rounded down, marked where the extrapolation rule set it, and replaced
 * by words where it means nothing. It remembers which of these it has shown, and {@link #notes} explains those.
 */
public final class DesignValues {
    static final String NOT_TESTED = "not tested";

    private static final String OPENING = "No usable bound";
    private static final String CAPPED_MARK = "* ";

    private final ViewContext context;
    private final Set<String> unusableReasons = new LinkedHashSet<>();
    private boolean cappedShown;
    private boolean untestedShown;

    DesignValues(ViewContext context) {
        this.context = context;
    }

    /** The notes on each design life of a curve, in one line, for a file in which every row must stand alone. */
    public static Function<CurvePoint, String> remarks(Report report, ModelFit fit) {
        ViewContext context = new ViewContext(report, Medium.PRINT);
        Labels labels = context.labels();
        return point -> point.hasBound()
                ? join(
                        ". ",
                        when(point.characteristic() > context.longestTest(), NOT_TESTED),
                        when(point.capped(), labels.extrapolationRule()))
                : whyUnusable(labels, requireNonNullElse(fit.unusableBecause(), ""))
                        .replaceFirst(OPENING, Labels.NO_USABLE_BOUND)
                        .strip();
    }

    /** A reason as sentences that begin with "No usable bound". */
    static String whyUnusable(Labels labels, String reason) {
        return when(!reason.startsWith(OPENING), OPENING + ". ") + labels.in(reason);
    }

    TableCell life(CurvePoint point, ModelFit fit) {
        return cell(life(point.characteristic()), point.hasBound(), point.capped(), fit.unusableBecause());
    }

    /** An endless design life is shown as far as the tests go. */
    String life(double cycles) {
        return Double.isInfinite(cycles) ? "over " + Words.designLife(context.longestTest()) : Words.designLife(cycles);
    }

    TableCell strength(Strength strength, ModelFit fit, String unit) {
        return cell(
                Words.designStress(strength.characteristic()) + unit,
                strength.hasBound(),
                strength.capped(),
                fit.unusableBecause());
    }

    TableCell limit(LimitEntry limit, String unit) {
        return limit.characteristic() > 0
                ? TableCell.of(Words.designStress(limit.characteristic()) + unit)
                : new TableCell("no design limit", Tone.UNMET);
    }

    /** Any design value, given as it would read if it is usable. */
    TableCell cell(String value, boolean usable, boolean capped, @Nullable String unusableBecause) {
        if (!usable) {
            if (unusableBecause != null) {
                unusableReasons.add(unusableBecause);
            }
            return new TableCell(Labels.NO_USABLE_BOUND, Tone.UNMET);
        }
        cappedShown |= capped;
        return TableCell.of(when(capped, CAPPED_MARK) + value);
    }

    /** Whether a life lies beyond the longest test. The caller says {@link #NOT_TESTED} if so. */
    boolean isUntested(double cycles) {
        boolean beyond = cycles > context.longestTest();
        untestedShown |= beyond;
        return beyond;
    }

    List<Paragraph> notes() {
        List<Paragraph> notes = new ArrayList<>();
        String own = context.designFit().map(ModelFit::unusableBecause).orElse("");
        String weibull =
                context.report().weibullTwin().map(ModelFit::unusableBecause).orElse("");
        for (String reason : unusableReasons) {
            String lead = when(reason.equals(weibull) && !reason.equals(own), "If Weibull");
            notes.add(new Paragraph(Tone.SOFT, lead, whyUnusable(context.labels(), reason)));
        }
        if (cappedShown) {
            notes.add(Paragraph.note(CAPPED_MARK + context.labels().extrapolationRule()));
        }
        if (untestedShown) {
            notes.add(new Paragraph(
                    Tone.SOFT,
                    "Not tested",
                    "No specimen has run for more than " + Formats.given(context.longestTest()) + " "
                            + context.labels().life() + ", so longer lives rest on the model alone."));
        }
        return notes;
    }
}
