package org.cutset.jobs.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.cutset.format.Networks;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.network.Model;

/** A network, or a pedigree as a network. Its report is the model, which {@link Networks#write} puts in any format. */
public record ConvertRequest(@JsonUnwrapped ModelOptions input) implements ModelRequest<Model> {
    @Override
    public Model run(ModelFile file, Stopwatch stopwatch, Context context) {
        return new ModelLoader(file, input, context)
                .load(false, false, ChainOptions.NONE)
                .model();
    }
}
