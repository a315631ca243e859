package io.snstream.report.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookTest {

    @Test
    void aNameIsNoMarkupInAChat() {
        assertThat(Webhook.escapedForChat("<!channel> @all [a](b) &\n"))
                .isEqualTo("&lt;!channel&gt; @\u2060all [a]\u2060(b) &amp; ");
    }

    @ParameterizedTest
    @CsvSource({
        "file:///hidden, 0123456789abcdef, SNSTREAM_WEBHOOK_URL",
        "http://me:hidden@127.0.0.1/, 0123456789abcdef, SNSTREAM_WEBHOOK_URL",
        "http://127.0.0.1/hidden, short, SNSTREAM_WEBHOOK_SECRET"
    })
    void aWrongConfigurationIsRefusedByNameWithoutShowingIt(String url, String secret, String name) {
        assertThatThrownBy(() -> new Webhook(url, secret))
                .hasMessageContaining(name)
                .hasMessageNotContaining("hidden");
    }
}
