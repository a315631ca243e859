package io.snstream.fit.campaign;

import io.snstream.schemas.event.Settings;
import java.util.List;

/**
 * A campaign at one version of its log.
 *
 * @param specimens in the order in which they first finished, and then those that never have, by name
 * @param unreadable the number of its log records that could not be read
 */
public record CampaignState(
        String id, long version, Settings settings, List<SpecimenState> specimens, int unreadable) {}
