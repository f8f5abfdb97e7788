package scr.api.model;

import scr.api.Extension;

/**
 * The extension point for who enters, who survives and of what one dies. An extension implements {@link
 * Population.Type}, {@link Recruitment.Type} or {@link Survival.Type}.
 *
 * @since 0.1.0
 */
public interface DemographicTransition extends Extension {}
