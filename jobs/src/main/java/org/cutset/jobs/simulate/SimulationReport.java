package org.cutset.jobs.simulate;

import java.util.Map;
import org.cutset.spi.output.SafeFile;

/**
 * The result of {@code simulate}.
 *
 * @param files each file's content by its name, with the spec last
 * @param command analyses them; NAME stands for their path, less its ending
 */
public record SimulationReport(Map<String, SafeFile.Content> files, String command) {}
