package scr.core.engine;

import scr.api.model.Life;

/** Is told of each change to a life that a chain accepts, so that a test can check the chain's arithmetic. */
public interface ChangeObserver {
    /** Is called before the change is made. It may still be refused for its effect on other lives. */
    void before(Life was, Life now);

    /** Is called once the change is made, with the difference in log density that the chain took it to make. */
    void after(double difference);
}
