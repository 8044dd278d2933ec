package java.util;

/**
 * Timsort, after Tim Peters' description and the correction by de Gouw et al. A program can log its comparisons, so
 * their order and the order of their arguments matter.
 */
final class RunSorter {
    private static final int SHORTEST_MERGED_INPUT = 32;
    private static final int WORTHWHILE_GALLOP = 7;

    private final Object[] items;
    private final Comparator<Object> order;
    /** Run i reaches from borders[i] to borders[i + 1]. */
    private int[] borders;
    private int runCount;
    private int winsBeforeGallop = WORTHWHILE_GALLOP;

    // A merge sets its shorter run aside, and fills the space from that run's end: step is 1 or -1.
    private int step;
    private int output;
    private Object[] aside;
    private int asideNext;
    private int asideLeft;
    private int stayingNext;
    private int stayingLeft;

    private RunSorter(Object[] items, Comparator<Object> order) {
        this.items = items;
        this.order = order;
    }

    static void sort(Object[] items, int from, int to, Comparator<?> orderOrNull) {
        if (to - from < 2) {
            return;
        }
        RunSorter sorter = new RunSorter(items, NaturalOrder.or(orderOrNull));
        if (to - from < SHORTEST_MERGED_INPUT) {
            sorter.extendRun(from, sorter.findRun(from, to), to);
        } else {
            sorter.sortByMerging(from, to);
        }
    }

    private void sortByMerging(int from, int to) {
        int shortestRun = to - from;
        while (shortestRun >= SHORTEST_MERGED_INPUT) {
            shortestRun /= 2;
        }
        int halvings = Integer.numberOfLeadingZeros(shortestRun) - Integer.numberOfLeadingZeros(to - from);
        if (shortestRun << halvings != to - from) {
            shortestRun++;
        }
        borders = new int[50];
        borders[0] = from;
        for (int start = from; start < to; start = borders[runCount]) {
            int naturalEnd = findRun(start, to);
            int end = Math.max(naturalEnd, Math.min(to, start + shortestRun));
            extendRun(start, naturalEnd, end);
            borders[++runCount] = end;
            while (runCount > 1 && (isUnbalanced(runCount - 3) || isUnbalanced(runCount - 4) || lastRunIsLong())) {
                mergeNearTop();
            }
        }
        while (runCount > 1) {
            mergeNearTop();
        }
    }

    /** Gives the end of the run that starts here, having turned it round if it was strictly falling. */
    private int findRun(int start, int limit) {
        int end = start + 1;
        if (end == limit) {
            return end;
        }
        boolean falls = order.compare(items[end], items[start]) < 0;
        end++;
        while (end < limit && order.compare(items[end], items[end - 1]) < 0 == falls) {
            end++;
        }
        for (int left = start, right = end - 1; falls && left < right; left++, right--) {
            Object item = items[left];
            items[left] = items[right];
            items[right] = item;
        }
        return end;
    }

    /** Binary insertion. */
    private void extendRun(int start, int sortedEnd, int end) {
        for (int index = sortedEnd; index < end; index++) {
            Object item = items[index];
            int low = start;
            int high = index;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (order.compare(item, items[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(items, low, items, low + 1, index - low);
            items[low] = item;
        }
    }

    private int lengthOf(int run) {
        return borders[run + 1] - borders[run];
    }

    private boolean isUnbalanced(int run) {
        return run >= 0 && lengthOf(run) <= lengthOf(run + 1) + lengthOf(run + 2);
    }

    private boolean lastRunIsLong() {
        return lengthOf(runCount - 2) <= lengthOf(runCount - 1);
    }

    /** Merges the last run but one with its shorter neighbour. */
    private void mergeNearTop() {
        int run = runCount > 2 && lengthOf(runCount - 3) < lengthOf(runCount - 1) ? runCount - 3 : runCount - 2;
        merge(borders[run], borders[run + 1], borders[run + 2]);
        System.arraycopy(borders, run + 2, borders, run + 1, runCount - run - 1);
        runCount--;
    }

    private boolean goesAfter(Object key, Object item, boolean afterEquals) {
        int result = order.compare(key, item);
        return result > 0 || result == 0 && afterEquals;
    }

    /** How many items of a sorted stretch belong before the key. Searches in growing leaps from one end. */
    private int gallop(Object key, Object[] run, int start, int length, boolean fromStart, boolean afterEquals) {
        int origin = fromStart ? 0 : length - 1;
        boolean rightwards = goesAfter(key, run[start + origin], afterEquals);
        int direction = rightwards ? 1 : -1;
        int room = rightwards ? length - origin : origin + 1;
        int passed = 0;
        int leap = 1;
        while (leap < room && goesAfter(key, run[start + origin + direction * leap], afterEquals) == rightwards) {
            passed = leap;
            leap = 2 * leap + 1;
        }
        leap = Math.min(leap, room);
        int low = (rightwards ? origin + passed : origin - leap) + 1;
        int high = rightwards ? origin + leap : origin - passed;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (goesAfter(key, run[start + middle], afterEquals)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void merge(int start, int middle, int end) {
        // What is already in place at either end takes no part.
        start += gallop(items[middle], items, start, middle - start, true, true);
        if (start == middle) {
            return;
        }
        end = middle + gallop(items[middle - 1], items, middle, end - middle, false, false);
        if (end == middle) {
            return;
        }
        boolean forwards = middle - start <= end - middle;
        step = forwards ? 1 : -1;
        output = forwards ? start : end - 1;
        aside = forwards ? Arrays.copyOfRange(items, start, middle) : Arrays.copyOfRange(items, middle, end);
        asideLeft = aside.length;
        asideNext = forwards ? 0 : asideLeft - 1;
        stayingLeft = end - start - asideLeft;
        stayingNext = forwards ? middle : middle - 1;

        // After the trimming, the first item is known to be a staying one and the last to be one set aside.
        takeStaying(1);
        while (!isDecided()) {
            takeSingly();
            takeInLeaps();
        }
        winsBeforeGallop = Math.max(winsBeforeGallop, 1);
        if (asideLeft == 0) {
            throw new IllegalArgumentException("Comparison method violates its general contract!");
        }
        takeStaying(stayingLeft);
        takeAside(asideLeft);
    }

    private boolean isDecided() {
        return stayingLeft == 0 || asideLeft <= 1;
    }

    private void takeStaying(int count) {
        transfer(items, stayingNext, count);
        stayingNext += step * count;
        stayingLeft -= count;
    }

    private void takeAside(int count) {
        transfer(aside, asideNext, count);
        asideNext += step * count;
        asideLeft -= count;
    }

    private void transfer(Object[] source, int next, int count) {
        int back = step > 0 ? 0 : count - 1;
        System.arraycopy(source, next - back, items, output - back, count);
        output += step * count;
    }

    /** Goes on until one run has won often enough in a row. */
    private void takeSingly() {
        int stayingWins = 0;
        int asideWins = 0;
        while (stayingLeft > 0 && asideLeft > 1 && stayingWins + asideWins < winsBeforeGallop) {
            Object staying = items[stayingNext];
            Object waiting = aside[asideNext];
            if ((step > 0 ? order.compare(staying, waiting) : order.compare(waiting, staying)) < 0) {
                items[output] = staying;
                stayingNext += step;
                stayingLeft--;
                stayingWins++;
                asideWins = 0;
            } else {
                items[output] = waiting;
                asideNext += step;
                asideLeft--;
                asideWins++;
                stayingWins = 0;
            }
            output += step;
        }
    }

    /** Goes on for as long as galloping pays, which also makes it start sooner the next time. */
    private void takeInLeaps() {
        while (!isDecided()) {
            int fromLeftRun = leapThrough(step > 0);
            int fromRightRun = isDecided() ? 0 : leapThrough(step < 0);
            if (isDecided()) {
                return;
            }
            winsBeforeGallop--;
            if (fromLeftRun < WORTHWHILE_GALLOP && fromRightRun < WORTHWHILE_GALLOP) {
                winsBeforeGallop = Math.max(winsBeforeGallop, 0) + 2;
                return;
            }
        }
    }

    /** Takes from one run all that precedes the other's next item, and then that item. Gives the first number. */
    private int leapThrough(boolean throughAside) {
        Object key = throughAside ? items[stayingNext] : aside[asideNext];
        Object[] run = throughAside ? aside : items;
        int next = throughAside ? asideNext : stayingNext;
        int left = throughAside ? asideLeft : stayingLeft;
        int count = step > 0
                ? gallop(key, run, next, left, true, throughAside)
                : left - gallop(key, run, next - left + 1, left, false, !throughAside);
        take(throughAside, count);
        if (!isDecided()) {
            take(!throughAside, 1);
        }
        return count;
    }

    private void take(boolean fromAside, int count) {
        if (fromAside) {
            takeAside(count);
        } else {
            takeStaying(count);
        }
    }
}
