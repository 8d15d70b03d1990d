package org.lisawps.formats.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import org.lisawps.core.Monitor;
import org.lisawps.core.index.BoxTree;
import org.lisawps.formats.sqlite.PageAppender;
import org.lisawps.formats.sqlite.RecordBuilder;
import org.lisawps.formats.sqlite.TableFiller;
import org.lisawps.formats.store.Sql;
import org.locationtech.jts.geom.Envelope;

/**
 * Fills a GeoPackage's R-tree by writing its nodes, packed full, into the three tables that SQLite keeps it in. That is
 * many times faster than inserting box by box. The layout is described at the top of SQLite's rtree.c.
 */
final class SpatialIndex {
    private static final int NODE_HEADER = 4;
    private static final int CELL = Long.BYTES + 4 * Float.BYTES;

    private final int nodeSize;
    private final int nodesRoot;
    private final int parentsRoot;
    private final int leavesRoot;
    private final RecordBuilder record = new RecordBuilder(2);
    private final double[] boxes;
    private final int[] keys;
    private int count;

    /** Asks SQLite about the R-tree of this name, which must be empty. */
    SpatialIndex(Connection db, String name, int capacity) throws SQLException {
        try (Statement sql = db.createStatement();
                ResultSet root = sql.executeQuery("SELECT length(data) FROM " + Sql.quoted(name + "_node"))) {
            nodeSize = root.getInt(1);
        }
        nodesRoot = GeoPackage.rootPage(db, name + "_node");
        parentsRoot = GeoPackage.rootPage(db, name + "_parent");
        leavesRoot = GeoPackage.rootPage(db, name + "_rowid");
        boxes = new double[4 * capacity];
        keys = new int[capacity];
    }

    /** Adds the box of a feature. Each key must be larger than the one before. */
    void add(int key, Envelope box) {
        boxes[4 * count] = box.getMinX();
        boxes[4 * count + 1] = box.getMinY();
        boxes[4 * count + 2] = box.getMaxX();
        boxes[4 * count + 3] = box.getMaxY();
        keys[count++] = key;
    }

    /** Writes the index into the file, which SQLite must have closed. The empty root node that SQLite made is overwritten. */
    void write(PageAppender file, Monitor monitor) throws IOException {
        int fanOut = (nodeSize - NODE_HEADER) / CELL;
        BoxTree tree = new BoxTree(count == keys.length ? boxes : Arrays.copyOf(boxes, 4 * count), fanOut);
        int[] leaves = new int[count];
        TableFiller nodes = new TableFiller(file, nodesRoot);
        TableFiller parents = new TableFiller(file, parentsRoot);
        ByteBuffer cells = ByteBuffer.allocate(nodeSize);
        // Nodes are numbered from the root, which must be 1, level by level.
        int number = 1;
        for (int level = tree.levels() - 1; level >= 0; level--) {
            int nodesOfLevel = Math.max(1, (tree.size(level) + fanOut - 1) / fanOut);
            int firstChild = number + nodesOfLevel;
            for (int node = 0; node < nodesOfLevel; node++, number++) {
                monitor.progress(GeoPackageWriter.TASK, 0);
                int end = Math.min(tree.size(level), (node + 1) * fanOut);
                Arrays.fill(cells.array(), (byte) 0);
                cells.clear().putShort((short) (number == 1 ? level : 0)).putShort((short) (end - node * fanOut));
                for (int box = node * fanOut; box < end; box++) {
                    if (level == 0) {
                        leaves[tree.item(box)] = number;
                    } else {
                        add(parents, firstChild + box, number);
                    }
                    putBox(
                            cells.putLong(level == 0 ? keys[tree.item(box)] : (long) firstChild + box),
                            tree,
                            level,
                            box);
                }
                add(nodes, number, cells.array());
            }
        }
        nodes.finish();
        parents.finish();
        TableFiller leafOfKey = new TableFiller(file, leavesRoot);
        for (int item = 0; item < count; item++) {
            if (item % 4096 == 0) {
                monitor.progress(GeoPackageWriter.TASK, (double) item / count);
            }
            add(leafOfKey, keys[item], leaves[item]);
        }
        leafOfKey.finish();
    }

    /** Each of the three tables has a key and one value. */
    private void add(TableFiller table, int key, Object value) throws IOException {
        record.add(null);
        record.add(value);
        table.add(key, record);
    }

    /** Writes a box in single precision, rounded outwards so that it still covers its feature. */
    private static void putBox(ByteBuffer cells, BoxTree tree, int level, int box) {
        for (int axis = 0; axis < 2; axis++) {
            double least = tree.side(level, box, axis);
            double most = tree.side(level, box, 2 + axis);
            cells.putFloat((float) least > least ? Math.nextDown((float) least) : (float) least);
            cells.putFloat((float) most < most ? Math.nextUp((float) most) : (float) most);
        }
    }
}
