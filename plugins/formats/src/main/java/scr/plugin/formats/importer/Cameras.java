package scr.plugin.formats.importer;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Names;

/** Cuts dated deployments and records into sessions and occasions. Effort is the share of an occasion in service. */
final class Cameras {
    static final List<Key> KEYS = List.of(
            Species.KEY,
            Key.number("occasion-days", "The length of an occasion in whole days; 7 by default."),
            Key.number("session-gap", "Start a new session after this many days with no camera at work."),
            Key.text("date-order", "dmy, mdy or ymd; needed only if the dates leave doubt."),
            Key.text("time-zone", "The zone of times without an offset, and of midnight, such as Europe/Oslo."),
            EffortFile.DAILY,
            ImportedStudy.SKIP,
            ImportedStudy.DETECTOR);

    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final double YEAR = 365.25 * DAY;
    private static final int LONG_SESSION_DAYS = 200;

    /**
     * Two cameras of a station record one pass within so many seconds; their clocks may differ more if the event is
     * named.
     */
    private static final int ONE_PASS = 60;

    private static final int ONE_EVENT = 3600;

    private final Options options;
    private final Clock clock;
    private final int days;
    private final ImportedStudy study;
    private final Map<String, List<Post>> postsByKey = new HashMap<>();

    /** A deployment, with the session and the detector that it became part of. */
    private record Post(Deployment deployment, String session, List<Long> boundaries, Trap trap) {}

    private Cameras(Options options, Clock clock) {
        this.options = options;
        this.clock = clock;
        days = options.count("occasion-days").orElse(7);
        study = new ImportedStudy(options.request());
    }

    static ImportedStudy study(
            List<Deployment> deployments, List<DatedRecord> sightings, Options options, Clock clock) {
        Cameras cameras = new Cameras(options, clock);
        cameras.addSessions(
                PairedCameras.merge(EffortFile.apply(deployments, options, clock), options.request()).stream()
                        .filter(one -> !one.working().isEmpty())
                        .toList());
        cameras.addSightings(
                sightings, deployments.stream().map(Deployment::key).collect(Collectors.toSet()));
        options.request()
                .note("An occasion is " + cameras.days + (cameras.days == 1 ? " day" : " days")
                        + ", and an effort of 1 is a detector at work" + " throughout one.");
        return cameras.study;
    }

    private void addSessions(List<Deployment> deployments) {
        long gap = options.count("session-gap").map(count -> count * DAY).orElse(Long.MAX_VALUE);
        List<Span> periods = Span.union(deployments.stream().map(Cameras::whole), gap);
        if (periods.isEmpty()) {
            throw InputException.at(Location.of("deployments"), "No camera was ever at work.", "Check the dates.");
        }
        Map<String, List<Deployment>> sessions = new TreeMap<>(Names.NATURAL);
        for (Deployment deployment : deployments) {
            long rank = periods.stream()
                    .filter(period -> period.start() <= whole(deployment).start())
                    .count();
            String label = deployment.session().isEmpty() ? Long.toString(rank) : deployment.session();
            sessions.computeIfAbsent(label, unused -> new ArrayList<>()).add(deployment);
        }
        sessions.forEach(this::addSession);
    }

    private void addSession(String label, List<Deployment> deployments) {
        Span all = Span.union(deployments.stream().map(Cameras::whole), Long.MAX_VALUE)
                .get(0);
        Map<List<Object>, List<Deployment>> places = new LinkedHashMap<>();
        deployments.forEach(
                one -> places.computeIfAbsent(List.of(one.station(), one.x(), one.y()), key -> new ArrayList<>())
                        .add(one));
        long length = (all.end() - all.start()) / DAY;
        Limits.ROWS.check((double) length / days * places.size(), Location.of("effort of session " + label));
        if (length > LONG_SESSION_DAYS) {
            options.request()
                    .note("Session '" + label + "' lasts " + length + " days, in which the population may not be"
                            + " closed. Check the dates, or divide it with --session-gap.");
        }
        List<Long> boundaries = boundaries(all);
        List<Trap> traps = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (List<Deployment> group : places.values()) {
            int use = uses.merge(group.get(0).station(), 1, Integer::sum);
            Trap trap = trap(group.get(0).station() + (use > 1 ? "~" + use : ""), group, boundaries);
            traps.add(trap);
            group.forEach(one -> postsByKey
                    .computeIfAbsent(one.key(), key -> new ArrayList<>())
                    .add(new Post(one, label, boundaries, trap)));
        }
        if (traps.size() > uses.size()) {
            options.request()
                    .note("In session '" + label + "' some stations have several places, named NAME~2 and so on.");
        }
        double year = 1970 + (all.start() + all.end()) / 2.0 / YEAR;
        study.addSession(label, Math.round(year * 1000) / 1000.0, boundaries.size() - 1, traps);
    }

    /** Returns the midnights at which occasions start, and the one at which the last ends. */
    private List<Long> boundaries(Span session) {
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(session.start()), clock.zone());
        List<Long> boundaries = new ArrayList<>();
        do {
            boundaries.add(day.atStartOfDay(clock.zone()).toEpochSecond());
            day = day.plusDays(days);
        } while (boundaries.get(boundaries.size() - 1) < session.end());
        return boundaries;
    }

    /** A station is at work while any of its cameras is. */
    private static Trap trap(String id, List<Deployment> cameras, List<Long> boundaries) {
        List<Span> working = Span.union(cameras.stream().flatMap(camera -> camera.working().stream()), 0);
        List<Double> usage = new ArrayList<>();
        for (int k = 1; k < boundaries.size(); k++) {
            Span occasion = new Span(boundaries.get(k - 1), boundaries.get(k));
            double seconds =
                    (double) working.stream().mapToLong(occasion::overlap).sum();
            usage.add(Math.ceil(seconds * 1e6 / (double) (occasion.end() - occasion.start())) / 1e6);
        }
        Deployment first = cameras.get(0);
        Map<String, String> shared = new LinkedHashMap<>(first.covariates());
        shared.replaceAll((name, value) -> cameras.stream()
                        .allMatch(camera -> value.equals(camera.covariates().get(name)))
                ? value
                : "");
        return new Trap(id, first.x(), first.y(), usage, shared, Map.of(), first.location());
    }

    private void addSightings(List<DatedRecord> sightings, Set<String> keys) {
        boolean skip = options.find(ImportedStudy.SKIP.name()).isPresent();
        List<Location> skipped = new ArrayList<>();
        Map<ImportedDetection, DatedRecord> made = new LinkedHashMap<>();
        Values.eachRow(sightings.size(), i -> {
            DatedRecord sighting = sightings.get(i);
            if (!keys.contains(sighting.key())) {
                throw InputException.at(
                        sighting.location(),
                        "There is no deployment of '" + sighting.key() + "'.",
                        Names.suggest(
                                sighting.key(),
                                keys.stream().sorted(Names.NATURAL).toList()));
            }
            List<ImportedDetection> found = postsByKey.getOrDefault(sighting.key(), List.of()).stream()
                    .flatMap(post -> detection(sighting, post).stream())
                    .toList();
            if (!found.isEmpty()) {
                made.put(found.get(0), sighting);
            } else if (skip) {
                skipped.add(sighting.location());
            } else {
                throw InputException.at(
                        sighting.location(),
                        "'" + sighting.key() + "' was not at work at "
                                + Instant.ofEpochSecond(sighting.time())
                                        .atZone(clock.zone())
                                        .toLocalDateTime()
                                + ", when it recorded '" + sighting.individual() + "'.",
                        "Correct the dates, or leave such records out with --skip-inactive.");
            }
        });
        study.noteSkipped(skipped);
        addPasses(made);
    }

    /** Adds the detections, but for those that another camera of the station has just made of the same animal. */
    private void addPasses(Map<ImportedDetection, DatedRecord> made) {
        Map<List<String>, DatedRecord> latest = new HashMap<>();
        Set<ImportedDetection> repeats = new HashSet<>();
        made.entrySet().stream()
                .sorted(Comparator.comparingLong(each -> each.getValue().time()))
                .forEach(each -> {
                    DatedRecord now = each.getValue();
                    List<String> visit = List.of(now.individual(), each.getKey().trap());
                    DatedRecord before = latest.get(visit);
                    if (before != null
                            && !before.camera().equals(now.camera())
                            && now.time() - before.time()
                                    <= (!now.event().isEmpty() && now.event().equals(before.event())
                                            ? ONE_EVENT
                                            : ONE_PASS)) {
                        repeats.add(each.getKey());
                    } else {
                        latest.put(visit, now);
                    }
                });
        made.keySet().stream().filter(one -> !repeats.contains(one)).forEach(study::add);
        if (!repeats.isEmpty()) {
            options.request()
                    .note("A pass that two cameras of a station recorded counts once. Records left out: "
                            + repeats.size() + ".");
        }
    }

    private static Optional<ImportedDetection> detection(DatedRecord sighting, Post post) {
        if (post.deployment().possible().stream().noneMatch(span -> span.holds(sighting.time()))) {
            return Optional.empty();
        }
        // A record at the stroke of midnight belongs to the new occasion, unless its camera stopped then.
        int found = Collections.binarySearch(post.boundaries(), sighting.time());
        return (found >= 0 ? Stream.of(found + 1, found) : Stream.of(-found - 1))
                .filter(k ->
                        k >= 1 && k < post.boundaries().size() && post.trap().effort(k) > 0)
                .findFirst()
                .map(k -> new ImportedDetection(
                        sighting.individual(),
                        post.session(),
                        k,
                        post.trap().id(),
                        false,
                        sighting.covariates(),
                        sighting.location()));
    }

    private static Span whole(Deployment deployment) {
        List<Span> working = deployment.working();
        return new Span(working.get(0).start(), working.get(working.size() - 1).end());
    }
}
