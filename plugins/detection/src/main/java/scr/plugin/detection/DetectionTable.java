package scr.plugin.detection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.DetectionFunction;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.api.model.Shape;
import scr.api.model.Visit;
import scr.support.data.Periods;

/** One {@code [detection]} table: its shape and baselines, built once every survey that shares it is known. */
final class DetectionTable {
    private final Context context;
    private final Settings settings;
    private final String prefix;
    private final List<Member> members = new ArrayList<>();
    private final List<Predictor> shapePredictors = new ArrayList<>();
    private final Map<List<Design>, Scope> scopes = new HashMap<>();
    private int askedWithoutVisits;
    private boolean shapeNeedsRate;
    private @Nullable Shape shape;

    /** Which baseline a survey can use. */
    enum Need {
        EITHER,
        RATE,
        RATE_BY_DEFAULT
    }

    private record Member(Design design, Need need, LocalDetection detection) {}

    /** The prefix sets the parameters of a survey's own table apart from the shared ones. */
    DetectionTable(Context context, Settings settings, String prefix) {
        this.context = context;
        this.settings = settings;
        this.prefix = prefix;
        context.later(this::build);
    }

    LocalDetection join(Design design, Need need) {
        LocalDetection detection = new LocalDetection(design);
        members.add(new Member(design, need, detection));
        return detection;
    }

    /** Returns the shape for a part that asks about places where there is no detector. */
    Supplier<Shape> withoutVisits() {
        askedWithoutVisits++;
        return () -> Objects.requireNonNull(shape, "the detection table has not been built yet");
    }

    private void build() {
        Shape built = context.create(DetectionFunction.class, settings, HalfNormal.NAME, (function, own) -> {
            shapeNeedsRate = function.needsRate();
            return function.create(own, rate -> shapePredictor(own, rate));
        });
        shape = built;
        checkPlaces(built);
        boolean forced = shapeNeedsRate || members.stream().anyMatch(m -> m.need() != Need.EITHER);
        // With both keys, each kind of survey takes its own.
        boolean allRates = shapeNeedsRate || (settings.has("lambda0") && !(forced && settings.has("p0")));
        boolean onlyProbability = settings.has("p0")
                && !settings.has("lambda0")
                && members.stream().noneMatch(m -> m.need() == Need.EITHER);
        List<Member> rates = members.stream()
                .filter(m ->
                        allRates || m.need() == Need.RATE || (m.need() == Need.RATE_BY_DEFAULT && !onlyProbability))
                .toList();
        List<Member> probabilities =
                members.stream().filter(m -> !rates.contains(m)).toList();
        if (settings.has("p0") && probabilities.isEmpty()) {
            throw settings.error(
                    "p0",
                    "No survey can use the probability p0: the baseline here is the rate lambda0.",
                    "Give the formula as lambda0 and remove p0.");
        }
        bind(probabilities, built, false);
        bind(rates, built, true);
    }

    private void checkPlaces(Shape built) {
        Problems problems = new Problems();
        for (Member member : members) {
            Design design = member.design();
            for (Visit visit : design.all()) {
                built.refuses(visit.x(), visit.y())
                        .ifPresent(why -> problems.add(
                                design.detectors().location(design.detectorRow(visit)),
                                "Detector '" + visit.detector() + "' " + why + ".",
                                "Correct its coordinates, or widen the habitat."));
            }
        }
        problems.throwIfAny();
    }

    private Predictor shapePredictor(Context own, Rate rate) {
        // A term that asks for the shape while this formula is read would depend on itself.
        int asked = askedWithoutVisits;
        Predictor predictor = own.predictor(
                settings, rate.name(), RecaptureScale.start(context, rate).named(prefix + rate.name()), scope(members));
        RecaptureScale.checkPrior(context, rate, predictor);
        requireOrderedOccasions(predictor, members);
        for (Covariate covariate : predictor.covariates()) {
            if (Baseline.isLocal(covariate)) {
                throw settings.error(
                        rate.name(),
                        covariate.name() + " changes detection at single detectors, so it cannot change the shape.",
                        "Move it to the formula of p0 or lambda0.");
            }
            if (askedWithoutVisits > asked && covariate.axes().contains(Axis.CROWD)) {
                throw settings.error(
                        rate.name(),
                        rate.name() + " cannot depend on " + covariate.name() + "(), which itself depends on "
                                + rate.name() + ".",
                        "Take the term out of this formula.");
            }
            if (askedWithoutVisits > 0 && Baseline.readsVisit(covariate)) {
                throw settings.error(
                        rate.name(),
                        covariate.name() + " varies by detector or occasion, but another part of the model uses this"
                                + " shape away from any detector.",
                        "Give the survey a detection table of its own, or remove the covariate.");
            }
        }
        shapePredictors.add(predictor);
        return predictor;
    }

    /** A response to earlier captures needs to know which occasions are earlier. */
    private void requireOrderedOccasions(Predictor predictor, List<Member> users) {
        for (Covariate covariate : predictor.covariates()) {
            for (Member member : users) {
                List<String> occasions = member.design().occasions();
                if (context.rules() > 1
                        && member.design().listing() != null
                        && covariate.axes().containsAll(Set.of(Axis.HISTORY, Axis.OCCASION))
                        && new Periods(occasions, false).order().isEmpty()) {
                    throw InputException.at(
                            Location.of(Objects.requireNonNull(member.design().listing())
                                    .source()),
                            covariate.name()
                                    + "() needs the occasions in time order, which cannot be told from labels such as '"
                                    + occasions.get(0) + "' and '" + occasions.get(1) + "'.",
                            "Number the occasions, or write them as dates such as 2024-03-28.");
                }
            }
        }
    }

    private Scope scope(List<Member> users) {
        return scopes.computeIfAbsent(
                users.stream().map(Member::design).toList(),
                designs -> designs.isEmpty()
                        ? Scope.ANIMALS
                        : new Scope(
                                Scope.Kind.VISITS,
                                designs.stream().flatMap(d -> d.all().stream()).toList(),
                                List.of(Design.covariates(designs))));
    }

    private void bind(List<Member> users, Shape built, boolean isRate) {
        if (users.isEmpty()) {
            return;
        }
        Scope scope = scope(users);
        // A rate is per unit of effort, so its default follows the unit that effort is given in.
        double effort =
                scope.visits().stream().mapToDouble(Visit::effort).average().orElse(1);
        Rate rate = isRate
                ? Rate.positive("lambda0", "baseline rate of detection, per unit of effort", 0.2 / effort, 2.5)
                : Rate.probability("p0", "probability of detection at distance 0", 0.1 / Math.max(1, effort));
        Predictor predictor = context.predictor(settings, rate.name(), rate.named(prefix + rate.name()), scope);
        requireOrderedOccasions(predictor, users);
        Baseline baseline = new Baseline(predictor, isRate);
        for (Member member : users) {
            member.detection().bind(context, built, shapePredictors, baseline);
        }
        baseline.map(context, scope.visits());
        context.curve(() -> new DetectionCurve(context, built, predictor, scope.visits()).layOut());
        users.forEach(member -> EdgeCheck.register(context, member.detection()));
    }
}
