package io.snstream.statistics.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadratureNodesTest {
    @Test
    void everyNodeSolvesItsEquationsWhateverTheTwoScattersAre() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double limitSigma = Math.pow(10, 4.5 * random.nextDouble() - 4);
            double excessSigma = Math.pow(10, 4.5 * random.nextDouble() - 3);
            QuadratureNodes nodes = new QuadratureNodes(limitSigma, excessSigma);
            long middle = nodes.nearest(Math.log10(0.5) * (1 / limitSigma - 1 / excessSigma) / Math.sqrt(2));
            for (long index = middle - 40; index <= middle + 40; index++) {
                QuadratureNodes.Node node = nodes.node(index);
                double limit = Math.pow(10, node.logLimit());
                double excess = Math.pow(10, node.logExcess());
                double s = (node.logLimit() / limitSigma - node.logExcess() / excessSigma) / Math.sqrt(2);
                double shareOfW = excess / limitSigma / (excess / limitSigma + limit / excessSigma);

                assertThat(limit + excess).isCloseTo(1, within(1e-14));
                assertThat(s).isCloseTo(index * nodes.step(), within(1e-13 * (1 + Math.abs(s))));
                assertThat(node.shareOfW()).isCloseTo(shareOfW, within(1e-13));
                assertThat(Math.exp(node.logShareOfW())).isCloseTo(shareOfW, within(1e-13));
            }
        }
    }
}
