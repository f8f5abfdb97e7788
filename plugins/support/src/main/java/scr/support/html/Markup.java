package scr.support.html;

/**
 * Builds HTML or SVG. Text and attribute values are escaped; only {@link #raw} and tags' names are not.
 *
 * @since 0.2.0
 */
public final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Starts empty. */
    public Markup() {}

    /** Begins a tag that takes attributes, to be ended by {@link #open()} or {@link #end}. */
    public Markup start(String tag) {
        out.append('<').append(tag);
        return this;
    }

    /** Adds an attribute. */
    public Markup set(String name, String value) {
        out.append(' ').append(name).append("=\"");
        return text(value).raw("\"");
    }

    /** Adds an attribute that is a coordinate. */
    public Markup set(String name, double value) {
        out.append(' ').append(name).append("=\"");
        return number(value).raw("\"");
    }

    /** Ends a start tag, after which its content follows. */
    public Markup open() {
        return raw(">");
    }

    /** Writes a start tag. */
    public Markup open(String tag) {
        return start(tag).open();
    }

    /** Writes a start tag of a CSS class. */
    public Markup open(String tag, String style) {
        return start(tag).set("class", style).open();
    }

    /** Ends a tag that has no content. */
    public Markup end() {
        return raw("/>");
    }

    /** Writes an end tag. */
    public Markup close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    /** Writes an element that holds text. */
    public Markup element(String tag, String text) {
        return open(tag).text(text).close(tag);
    }

    /** Writes text. */
    public Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.append(letter < ' ' && letter != '\n' ? ' ' : letter); // XML allows no control codes.
            }
        }
        return this;
    }

    /** Writes a coordinate, to a tenth of a pixel. */
    public Markup number(double value) {
        long tenths = Math.round(10 * Math.max(-1e6, Math.min(1e6, value)));
        out.append(tenths < 0 ? "-" : "").append(Math.abs(tenths) / 10);
        if (tenths % 10 != 0) {
            out.append('.').append(Math.abs(tenths) % 10);
        }
        return this;
    }

    /** Writes a step of an SVG path. */
    public Markup to(boolean drawing, double x, double y) {
        return raw(drawing ? "L" : "M").number(x).raw(" ").number(y);
    }

    /** Writes markup as it is. Never give it a user's text. */
    public Markup raw(CharSequence markup) {
        out.append(markup);
        return this;
    }

    /** Appends what another has built. */
    public Markup add(Markup other) {
        return raw(other.out);
    }

    /** Returns whether nothing has been written. */
    public boolean isEmpty() {
        return out.length() == 0;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
