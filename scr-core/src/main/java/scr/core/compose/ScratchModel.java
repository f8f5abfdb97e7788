package scr.core.compose;

import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.result.ModelCopy;
import scr.core.engine.LifeSlots;
import scr.core.engine.LifeState;
import scr.core.engine.Variable;

/** A model whose state an analysis sets. No chain runs on it, so there is no cache to keep right. */
final class ScratchModel extends ModelView implements ModelCopy {
    private final LifeSlots lives;
    private final LifeState draft;

    ScratchModel(Composition composition) {
        super(composition);
        lives = composition.model().lives();
        draft = lives.probe();
    }

    @Override
    public void set(Parameter parameter, double linked) {
        ((Variable) parameter).set(linked);
    }

    @Override
    public Life.Draft life(int slot) {
        return lives.get(slot);
    }

    @Override
    public void recount() {
        lives.recount();
    }

    @Override
    public Life.Draft edit(Life life) {
        draft.copy((LifeState) life);
        return draft;
    }
}
