/** Individual covariates, such as sex, which are latent where they are not on record. */
module scr.plugin.traits {
    requires scr.api;
    requires scr.support;
    requires commons.math3;

    opens scr.plugin.traits to com.google.guice;

    provides scr.api.Plugin with
            scr.plugin.traits.TraitsPlugin;
}
