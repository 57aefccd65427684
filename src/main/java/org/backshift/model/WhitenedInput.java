package org.backshift.model;

import org.backshift.engine.transfer.TransferOrder;

/**
 * An input of a model, less what its own past foretells.
 *
 * @param labelled whether the model has others, so that tables must name it
 * @param order of the transfer function that stands for its effect
 */
@SuppressWarnings("ArrayRecordComponent") // Series are not copied between layers.
public record WhitenedInput(
    String name, boolean labelled, double[] innovations, TransferOrder order) {}
