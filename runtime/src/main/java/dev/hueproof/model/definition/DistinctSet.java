package dev.hueproof.model.definition;

import dev.hueproof.model.source.Site;
import java.util.List;

/** Methods whose colours must lie at least {@code difference} apart in OKLab. */
public record DistinctSet(Site site, List<String> methods, double difference) {}
