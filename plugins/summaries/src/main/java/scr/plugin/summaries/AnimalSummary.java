package scr.plugin.summaries;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import scr.api.model.Animal;
import scr.api.model.Life;
import scr.api.model.Sighting;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.api.result.Summary;
import scr.support.io.CsvWriter;

/** The animals on record, and the draws of their centres and fates in {@code animals.csv}. */
final class AnimalSummary implements Summary<Animal> {

    @Override
    public String name() {
        return "animals";
    }

    @Override
    public String summary() {
        return "Writes the draws of each seen animal's centres and fate to animals.csv, if the report is asked to.";
    }

    @Override
    public Class<Animal> type() {
        return Animal.class;
    }

    @Override
    public List<Animal> summarise(FittedModel fit) {
        return IntStream.range(0, fit.lives().seen())
                .mapToObj(slot -> fit.lives().get(slot).animal())
                .toList();
    }

    @Override
    public List<String> files() {
        return List.of(OptionalTable.ANIMALS.name());
    }

    @Override
    public List<String> written(Path folder, Map<String, Object> metadata) throws IOException {
        return OptionalTable.written(List.of(OptionalTable.ANIMALS), folder);
    }

    @Override
    public List<String> write(FittedModel fit, Path folder) throws IOException {
        if (!ReportOptions.of(fit).animals()) {

            return List.of();
        }
        InputCoordinates input = new InputCoordinates(fit);
        List<String> header = input.extend(List.of("draw", "individual", "session", "x", "y", "fate"));
        AtomicInteger draws = new AtomicInteger();
        CsvWriter.write(
                OptionalTable.ANIMALS.claim(folder),
                header,
                csv -> fit.visitStates(Integer.MAX_VALUE, () -> {
                    try {
                        writeState(fit, draws.incrementAndGet(), input, csv);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
        return files();
    }

    private static void writeState(ModelState model, int draw, InputCoordinates input, CsvWriter csv)
            throws IOException {
        for (int slot = 0; slot < model.lives().seen(); slot++) {
            Life life = model.lives().get(slot);
            for (int t = life.entry(); t <= life.last(); t++) {
                csv.number(draw).text(life.animal().id()).text(model.sessions().label(t));
                csv.number(life.x(t)).number(life.y(t)).text(fate(model, life, t));
                input.add(life.x(t), life.y(t), csv).endRow();
            }
        }
    }

    /** Returns what becomes of an animal after a session in which it is alive. */
    private static String fate(ModelState model, Life life, int t) {
        if (t < life.last()) {
            return "survived";
        }
        if (life.dies()) {
            List<String> causes = model.population().survival().orElseThrow().causes();
            return causes.size() > 1 ? "died: " + causes.get(life.cause()) : "died";
        }
        Sighting end = life.animal().end();
        return end != null && end.kind() == Sighting.Kind.REMOVED ? "removed" : "NA";
    }
}
