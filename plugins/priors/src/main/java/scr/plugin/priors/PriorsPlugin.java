package scr.plugin.priors;

import java.util.List;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.Plugin;

/** The usual families of priors. */
public final class PriorsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return Stream.of(StandardFamily.values())
                .<Extension>map(StandardFamily::extension)
                .toList();
    }
}
