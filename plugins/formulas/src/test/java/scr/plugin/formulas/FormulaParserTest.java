package scr.plugin.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import scr.api.data.InputException;
import scr.api.data.Location;

class FormulaParserTest {
    private static Formula parse(String text) {
        return FormulaParser.parse(text, new Location("m", 3));
    }

    @Test
    void multipliesOutAsRDoes() {
        Map.of(
                        "~1", "~ 1",
                        "~ a*b", "~ 1 + a + b + a:b",
                        "~ (a + b):c - 1", "~ 0 + a:c + b:c",
                        "~ -1 + a + a + b:a + a:b", "~ 0 + a + b:a",
                        "~ a*b*c - a:b:c - c", "~ 1 + a + b + a:b + a:c + b:c",
                        "~ 0 + a:a", "~ 0 + a",
                        "~ re(g, k = -1.5e1, 'x y') + f()", "~ 1 + re(g, k = -15, 'x y') + f()",
                        "~ `tree cover` + I(x^2) + offset(log(e))", "~ 1 + `tree cover` + I(x^2) + offset(log(e))")
                .forEach((text, expected) -> assertThat(parse(text)).hasToString(expected));
    }

    @Test
    void faultsGiveTheLineAndThePlace() {
        assertThatThrownBy(() -> parse("p ~ a")).hasMessageContainingAll("m:3", "start with '~'");
        assertThatThrownBy(() -> parse("~ tree cover")).hasMessageContainingAll("\"cover\"", "backquotes");
        assertThatThrownBy(() -> parse("~ a +")).hasMessageContaining("ends where a covariate");
        assertThatThrownBy(() -> parse("~ " + "f(".repeat(100_000))).hasMessageContaining("brackets within");
        assertThatThrownBy(() -> parse("~ a*b*c*d*e*f*g*h*i*j*k*l*m*n*o*p*q*r*s*t*u*v*w*x"))
                .hasMessageContaining("multiplies out");
    }

    @Test
    void anyTextIsRefusedOrPrintsAsAFormulaThatMeansTheSame() {
        List<String> pieces = List.of(
                "a", "b", "c", "a", "b", " + ", " + ", "-", ":", "*", "(", ")", "0", "1", "f(", ",", "k=", "`x y`", "'",
                "^2", "1e999", " ");
        SplittableRandom random = new SplittableRandom(2);
        int parsed = 0;
        for (int k = 0; k < 20_000; k++) {
            String text = random.ints(random.nextInt(1, 9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "~", ""));
            Formula formula;
            try {
                formula = parse(text);
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("m:3: ");
                continue;
            }
            assertThat(parse(formula.toString())).as(text).isEqualTo(formula);
            parsed++;
        }
        assertThat(parsed).isGreaterThan(1000);
    }
}
