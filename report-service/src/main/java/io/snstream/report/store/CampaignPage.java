package io.snstream.report.store;

import io.snstream.report.section.Sections;
import io.snstream.report.view.Medium;
import io.snstream.report.view.ReportView;
import io.snstream.schemas.event.Settings;
import io.snstream.schemas.report.Conditions;
import io.snstream.schemas.report.Report;
import io.snstream.schemas.report.SpecimenEntry;
import java.util.List;

/**
 * What the dashboard gets of a report: its view to draw, and the parts that its forms edit.
 *
 * @param hasCurve whether there is a curve to download
 */
record CampaignPage(
        String campaign,
        long version,
        ReportView view,
        boolean hasCurve,
        Settings settings,
        Conditions conditions,
        List<SpecimenEntry> specimens) {
    static CampaignPage of(Report report) {
        return new CampaignPage(
                report.campaign(),
                report.version(),
                Sections.view(report, Medium.DASHBOARD),
                report.model(report.settings().headline()).fit() != null,
                report.settings(),
                report.conditions(),
                report.specimens());
    }
}
