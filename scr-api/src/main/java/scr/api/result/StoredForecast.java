package scr.api.result;

import java.util.Map;

/**
 * A forecast that is kept in a run's folder.
 *
 * @param content its {@code forecast.json}, as maps, lists, strings and numbers
 * @since 0.2.0
 */
public record StoredForecast(Map<String, Object> content) {}
