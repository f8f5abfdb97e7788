package scr.support.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void textAndAttributesAreEscaped() {
        Markup markup = new Markup()
                .start("a")
                .set("title", "\"><b>")
                .open()
                .text("</script>&\0")
                .close("a");
        assertThat(markup).hasToString("<a title=\"&quot;&gt;&lt;b&gt;\">&lt;/script&gt;&amp; </a>");
    }

    @Test
    void coordinatesKeepTheirSign() {
        assertThat(new Markup().to(false, -0.26, 12.04)).hasToString("M-0.3 12");
    }

    @Test
    void aTableEscapesItsCellsAndMarksItsRows() {
        Markup out = new Markup();
        Html.table(out, List.of("a", "b"), List.of(List.of("<i>", "1")), c -> c == 0, r -> true);
        assertThat(out.toString())
                .contains("<tr class=\"flagged\"><td class=\"t\">&lt;i&gt;</td><td class=\"n\">1</td></tr>");
    }
}
