package org.cutset.jobs.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.cutset.jobs.Context;

/** What serves as the truth in a comparison. */
interface Reference {
    /** Its value of a method's quantity, which stands at this position among them. */
    double valueOf(int position, Quantity quantity);

    /** The seed with which it was sampled. No method may use it, lest they share their luck. */
    OptionalLong seed();

    /** Hears how far a method's result is from it, which may tell against a reference that was not made here. */
    default void hear(MethodResult result, double largestError) {}

    /** What it is, in a word or two. */
    String kind();

    /** A sentence or a few about the errors of these quantities. */
    String caveat(String quantities);

    /** Why errors against it may mislead, once every method is heard. */
    List<String> warnings(Context context);

    /** Writes any further fields that describe it. */
    default void writeJson(JsonGenerator json) throws IOException {}
}
