package scr.plugin.robustdesign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.data.InputException;
import scr.api.model.Role;
import scr.api.model.Trait;
import scr.testkit.Designs;
import scr.testkit.Scene;

class TraitsTest {
    private static final String CAPTURES = "individual,detector\na,d1\nb,d2\nc,d3";

    private static Scene scene(String traits, String formula, String individuals, String captures) {
        String model = """
                habitat.grid = "habitat.csv"
                population = { augment = 6, individuals = "i.csv", traits = { %s } }
                detection.p0 = "%s"
                survey.cameras = { type = "proximity", detectors = "detectors.csv", captures = "c.csv" }
                """.formatted(traits, formula);
        return Scene.of(model, Designs.smallWith("i.csv", individuals.replace(';', '\n'), "c.csv", captures));
    }

    private static double known(Scene scene, int slot) {
        Trait trait = (Trait) scene.lives().factors(Role.TRAIT).get(0);
        return trait.known(scene.lives().get(slot).animal());
    }

    @Test
    void valuesComeFromEitherTableAndMayBeMissing() {
        Scene scene = scene(
                "", "~ sex", "individual,sex;a,M;c,NA", "individual,detector,sex\na,d1,NA\nb,d2,NA\nb,d3,F\nc,d3,");
        assertEquals(List.of(1.0, 0.0, Double.NaN), List.of(known(scene, 0), known(scene, 1), known(scene, 2)));
    }

    @Test
    void anIdInTwoClosedSessionsIsTwoAnimals() {
        Scene scene = scene("", "~ sex", "individual", "individual,detector,session,sex\na,d1,1,M\na,d1,2,F");
        assertEquals(List.of(1.0, 0.0), List.of(known(scene, 0), known(scene, 1)));
    }

    @Test
    void proportionsBreakAStickAndAbundanceIsByLevel() {
        Scene scene = scene("", "~ age", "individual,age;a,A;b,B;c,C", CAPTURES)
                .set("age.proportion[C]", 0.5)
                .set("age.split[B]", 0.2);
        for (int slot = 0; slot < 4; slot++) {
            int level = slot % 3;
            scene.live(slot, 0, 0, 0, 2, 2).edit(slot, life -> life.setTrait(0, level));
        }
        assertEquals(0.4, scene.quantity("age.proportion[A]"), 1e-12);
        assertEquals(Math.log(0.1), scene.logDensity(Role.TRAIT, 1, 0), 1e-12);
        assertEquals(2, scene.quantity("N.age[A]"));
        assertEquals(1, scene.quantity("N.age[C]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"normal(1, 2) | -1.737086", "lognormal(0, 0.5) | -1.879845", "uniform(1, 5) | -1.386294"})
    void aStatedDistributionHasItsDensity(String distribution, double atTwo) {
        Scene scene = scene("size = '" + distribution + "'", "~ size", "individual,size;a,2", CAPTURES)
                .edit(0, life -> life.setTrait(0, 2));
        assertEquals(atTwo, scene.logDensity(Role.TRAIT, 0, 0), 1e-6);
    }

    @Test
    void aColumnThatNoFormulaUsesIsLeftOut() {
        assertEquals(
                List.of(),
                scene("", "~ 1", "individual,size;a,2", CAPTURES).lives().factors(Role.TRAIT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"individual,sex;a,F;b,M;c,U | level 'U'", "individual,sex;a,F;b,M;z,M | 'z' at i.csv:4"})
    void likelySlipsAreWarnedOf(String individuals, String warning) {
        List<String> warnings = scene("", "~ sex", individuals, CAPTURES).warnings();
        assertTrue(warnings.stream().anyMatch(each -> each.contains(warning)), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | ~ sex | individual,sex;a,F;b,M;a,M | i.csv:4 | i.csv:2",
                "\"\" | ~ size | individual,size;a,1;b,2 | 'size' | needs a distribution",
                "size = 'norml' | ~ size | individual,size;a,1 | 'norml' | Did you mean 'normal'",
                "size = 'normal(1, 0)' | ~ size | individual,size;a,1 | normal(1, 0) | not valid",
                "size = 'lognormal' | ~ size | individual,size;a,1;b,0 | i.csv:3 | outside",
                "sex = 'categorical(F, M)' | ~ sex | individual,sex;a,F;b,X | i.csv:3 | 'X'",
                "sise = 'normal' | ~ 1 | individual,size;a,1 | 'sise' | Did you mean 'size'"
            })
    void badValuesAreExplained(String traits, String formula, String individuals, String first, String second) {
        String message = assertThrows(InputException.class, () -> scene(traits, formula, individuals, CAPTURES))
                .getMessage();
        assertTrue(message.contains(first) && message.contains(second), message);
    }
}
