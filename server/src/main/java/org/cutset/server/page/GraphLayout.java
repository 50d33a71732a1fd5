package org.cutset.server.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.threads.Cancellation;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where the boxes and arrows of a network go, by the layered method of the Eclipse Layout Kernel.
 *
 * @param corners the left and the top of each box
 * @param edges for each, the points of a line from its tail to its head
 */
public record GraphLayout(double width, double height, List<double[]> corners, List<List<double[]>> edges) {
    /** The page draws only a part of a larger network, which nobody could read and which would take long. */
    private static final int MOST_NODES = 250;

    private static final int MOST_EDGES = 500;
    private static final int LARGEST_SIDE = 2000;

    static {
        // This registers the defaults of the options.
        LayoutMetaDataService.getInstance();
    }

    /** Lays out the boxes whose {@code sizes} are pairs of width and height, with {@code edges} between positions. */
    public static GraphLayout of(ObjectNode graph) {
        JsonNode sizes = graph.path("sizes");
        if (sizes.size() > MOST_NODES || graph.path("edges").size() > MOST_EDGES) {
            throw Refusal.overLimit("a graph may have " + MOST_NODES + " nodes and " + MOST_EDGES + " edges");
        }
        ElkNode root = newRoot();
        List<ElkNode> nodes =
                sizes.valueStream().map(size -> newNode(root, size)).toList();
        List<ElkEdge> edges = graph.path("edges")
                .valueStream()
                .map(ends -> ElkGraphUtil.createSimpleEdge(
                        nodes.get(below(nodes.size(), ends.path(0))), nodes.get(below(nodes.size(), ends.path(1)))))
                .toList();
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return Thread.currentThread().isInterrupted();
            }
        });
        Cancellation.check();
        return new GraphLayout(
                root.getWidth(),
                root.getHeight(),
                nodes.stream()
                        .map(node -> new double[] {node.getX(), node.getY()})
                        .toList(),
                edges.stream().map(edge -> pointsOf(edge.getSections().get(0))).toList());
    }

    private static ElkNode newRoot() {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 32.0);
        return root;
    }

    private static ElkNode newNode(ElkNode root, JsonNode size) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(below(LARGEST_SIDE, size.path(0)), below(LARGEST_SIDE, size.path(1)));
        return node;
    }

    private static int below(int limit, JsonNode number) {
        if (!number.isInt() || number.intValue() < 0 || number.intValue() >= limit) {
            throw Refusal.badRequest("the graph has " + number + " where a whole number under " + limit + " belongs");
        }
        return number.intValue();
    }

    private static List<double[]> pointsOf(ElkEdgeSection line) {
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {line.getStartX(), line.getStartY()});
        line.getBendPoints().forEach(bend -> points.add(new double[] {bend.getX(), bend.getY()}));
        points.add(new double[] {line.getEndX(), line.getEndY()});
        return points;
    }
}
