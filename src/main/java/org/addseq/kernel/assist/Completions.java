package org.addseq.kernel.assist;

import java.util.List;

/** The texts that could replace a cell's chars from {@code start} up to {@code end}. */
public record Completions(List<String> matches, int start, int end) {}
