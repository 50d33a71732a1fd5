package org.cutset.pedigree.spi.genetics;

/**
 * A pedigree, or a family of it, in the order that some kernel needs. All three arrays go by the new numbers.
 *
 * @param positions each individual's position in the pedigree
 * @param sires the number of its sire, or -1 if he is unknown
 */
public record Numbering(int[] positions, int[] sires, int[] dams) {
    public int size() {
        return positions.length;
    }

    /** The number of each position, where the whole pedigree is numbered. */
    public int[] numbers() {
        return inverse(positions);
    }

    static int[] inverse(int[] positions) {
        int[] numbers = new int[positions.length];
        for (int number = 0; number < positions.length; number++) {
            numbers[positions[number]] = number;
        }
        return numbers;
    }
}
