package scr.plugin.robustdesign;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.sampling.Chain;

/**
 * Some real captures, each frozen at its distance from the centre, whose log hazards outline the detection function.
 */
final class ReferenceCaptures {
    private record Capture(CompetingTraps survey, Life life, Visit visit) {
        double distance() {
            return Math.hypot(life.x(visit.session()) - visit.x(), life.y(visit.session()) - visit.y());
        }
    }

    private final List<Capture> captures = new ArrayList<>();
    private final Lives lives;
    private final int[] chosen;
    private final Life.Draft[] probes;
    private final int traits;

    ReferenceCaptures(Chain chain, List<CompetingTraps> surveys, int wanted) {
        lives = chain.lives();
        for (int slot = 0; slot < lives.seen(); slot++) {
            for (Sighting sighting : lives.get(slot).animal().sightings()) {
                for (CompetingTraps survey : surveys) {
                    if (sighting.visit() != null && survey.name().equals(sighting.survey())) {
                        captures.add(new Capture(survey, lives.get(slot), sighting.visit()));
                    }
                }
            }
        }
        chosen = new int[Math.min(wanted, captures.size())];
        probes = Stream.generate(lives::probe).limit(chosen.length).toArray(Life.Draft[]::new);
        traits = chain.traits().size();
    }

    int size() {
        return chosen.length;
    }

    /** Returns how many captures each reference capture stands for. */
    double weight() {
        return captures.size() / (double) Math.max(1, chosen.length);
    }

    /** Picks captures at evenly spaced ranks of their present distances. */
    void choose() {
        List<Integer> byDistance = IntStream.range(0, captures.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> captures.get(k).distance()))
                .toList();
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = byDistance.get((int) ((k + 0.5) * weight()));
            Life life = captures.get(chosen[k]).life();
            place(k, life.x(session(k)), life.y(session(k)));
            for (int index = 0; index < traits; index++) {
                probes[k].setTrait(index, life.trait(index));
            }
        }
    }

    private int session(int k) {
        return captures.get(chosen[k]).visit().session();
    }

    private void place(int k, double x, double y) {
        // Behavioural responses read the animal's earlier captures.
        probes[k] = lives.probe();
        captures.get(chosen[k]).life().animal().sightings().forEach(probes[k].animal()::add);
        probes[k].setSpan(session(k), session(k), 0);
        probes[k].setCentre(session(k), x, y);
    }

    /** Returns a reference capture's log hazard at the current parameters. */
    double logHazard(int k) {
        Capture capture = captures.get(chosen[k]);
        return capture.survey().detection().logHazard(probes[k], capture.visit());
    }

    void save(DataOutput out) throws IOException {
        for (int k = 0; k < chosen.length; k++) {
            out.writeInt(chosen[k]);
            out.writeDouble(probes[k].x(session(k)));
            out.writeDouble(probes[k].y(session(k)));
            for (int index = 0; index < traits; index++) {
                out.writeDouble(probes[k].trait(index));
            }
        }
    }

    void restore(DataInput in) throws IOException {
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = in.readInt();
            place(k, in.readDouble(), in.readDouble());
            for (int index = 0; index < traits; index++) {
                probes[k].setTrait(index, in.readDouble());
            }
        }
    }
}
