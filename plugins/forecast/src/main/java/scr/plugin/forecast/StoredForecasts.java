package scr.plugin.forecast;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.result.FittedModel;
import scr.api.result.StoredForecast;
import scr.api.result.Summary;
import scr.support.io.Json;

/** The forecasts in a run's folder. They go with the draws that they were made from, so a new fit deletes them. */
final class StoredForecasts implements Summary<StoredForecast> {
    @Override
    public String name() {
        return "forecasts";
    }

    @Override
    public String summary() {
        return "Lists the forecasts in a run's folder, for its report.";
    }

    @Override
    public Class<StoredForecast> type() {
        return StoredForecast.class;
    }

    @Override
    public List<String> files() {
        return List.of(ForecastFolder.FOLDER);
    }

    @Override
    public List<String> written(Path folder, Map<String, Object> metadata) {
        File[] children = folder.resolve(ForecastFolder.FOLDER).toFile().listFiles(File::isDirectory);
        return Stream.ofNullable(children)
                .flatMap(Stream::of)
                .filter(child -> new File(child, ForecastFolder.MANIFEST).isFile())
                .flatMap(child -> ForecastFolder.FILES.stream()
                        .map(file -> ForecastFolder.FOLDER + "/" + child.getName() + "/" + file))
                .toList();
    }

    @Override
    public List<StoredForecast> summarise(FittedModel fit) {
        Optional<Path> folder =
                fit.folder().map(run -> run.resolve(ForecastFolder.FOLDER)).filter(Files::isDirectory);
        if (folder.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder.get())) {
            List<StoredForecast> forecasts = new ArrayList<>();
            for (Path child : children.sorted().toList()) {
                Path manifest = child.resolve(ForecastFolder.MANIFEST);
                if (Files.isRegularFile(manifest)) {
                    forecasts.add(new StoredForecast(Json.read(manifest)));
                }
            }
            return forecasts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
