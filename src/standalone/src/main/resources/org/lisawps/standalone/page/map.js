// The map of one layer: pan, zoom, and the details of a feature.

import { featureDetails, featureLabel } from "./details.js";
import { button, el } from "./dom.js";
import * as L from "./leaflet.js";
import { Painter } from "./painter.js";

/** How much is drawn beyond each edge, as a share of the view, for panning into. */
const OVERHANG = 0.2;
const FIT = { padding: L.point(24, 24) };

export class LayerMap {
  #map;
  #painter;
  #overlay;
  #resizes;
  #extent;
  #leading;
  #frame = 0;
  /** Whether the whole layer is to stay in view, as it is until the user moves the map. */
  #fitted = true;

  /**
   * @param {HTMLElement} frame
   * @param {import("./shapes.js").Plane} plane
   * @param {import("./classes.js").MapClass[]} classes
   * @param {string[]} leading the columns to show first
   */
  constructor(frame, { box, metres }, classes, leading) {
    const container = el("div", {
      id: "map",
      role: "application",
      "aria-label": "Map. Arrow keys pan, plus and minus zoom, and Enter shows the feature in the middle.",
    });
    frame.replaceChildren(
      container,
      button("", () => this.#fit(), { id: "fit", title: "Show all", "aria-label": "Show all" }),
    );
    /** @type {L.CRS["distance"]} */
    const distance = (from, to) => L.CRS.Simple.distance(from, to) * metres;
    this.#map = L.map(container, {
      crs: { ...L.CRS.Simple, distance },
      attributionControl: false,
      minZoom: 6,
      maxZoom: 28,
      zoomSnap: 0,
      wheelPxPerZoomLevel: 40,
      trackResize: false,
    });
    this.#leading = leading;
    this.#extent = L.latLngBounds([box.south, box.west], [box.north, box.east]);
    const canvas = el("canvas");
    this.#painter = new Painter(canvas, classes);
    // Leaflet pins any element to a box in this way, and scales it while zooming.
    this.#overlay = L.svgOverlay(/** @type {SVGElement} */ (/** @type {unknown} */ (canvas)), this.#extent);
    this.#map.fitBounds(this.#extent, FIT).addLayer(this.#overlay);
    if (metres > 0) {
      L.control.scale({ imperial: false }).addTo(this.#map);
    }
    this.#listen();
    this.#resizes = new ResizeObserver(() => this.#resize());
    this.#resizes.observe(container);
  }

  /**
   * Takes over the view of the map before, if that showed the same place.
   * @param {LayerMap} other
   */
  keepViewOf(other) {
    if (!other.#fitted && other.#extent.equals(this.#extent)) {
      this.#map.setView(other.#map.getCenter(), other.#map.getZoom(), { animate: false });
    }
  }

  repaint() {
    const size = this.#map.getSize();
    const overhang = size.multiplyBy(OVERHANG).round();
    const bounds = L.latLngBounds(
      this.#map.containerPointToLatLng(overhang.multiplyBy(-1)),
      this.#map.containerPointToLatLng(size.add(overhang)),
    );
    this.#painter.paint({
      west: bounds.getWest(),
      south: bounds.getSouth(),
      east: bounds.getEast(),
      north: bounds.getNorth(),
      scale: 2 ** this.#map.getZoom(),
    });
    this.#overlay.setBounds(bounds);
  }

  remove() {
    this.#resizes.disconnect();
    this.#map.off("moveend").remove();
    cancelAnimationFrame(this.#frame);
  }

  #fit() {
    this.#map.fitBounds(this.#extent, { ...FIT, animate: false });
    this.#fitted = true;
  }

  #resize() {
    const fitted = this.#fitted;
    if (this.#map.getContainer().clientWidth > 0) {
      this.#map.invalidateSize({ animate: false });
      if (fitted) {
        this.#fit();
      }
      this.#repaintSoon();
    }
  }

  /** Several moves in one frame are drawn once. */
  #repaintSoon() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.repaint());
  }

  #listen() {
    const map = this.#map;
    const tip = L.tooltip({ direction: "top", offset: [0, -8], opacity: 1 });
    map.on("movestart", () => (this.#fitted = false));
    map.on("moveend", () => this.#repaintSoon());
    map.on("click", ({ latlng }) => this.#inspect(latlng));
    map.on("keypress", ({ originalEvent }) => {
      if (originalEvent.key === "Enter" && originalEvent.target === map.getContainer()) {
        this.#inspect(map.getCenter());
      }
    });
    map.on("mouseout movestart click", () => tip.close());
    map.on("mousemove", ({ latlng, originalEvent }) => {
      const free = originalEvent.buttons === 0 && originalEvent.target === map.getContainer();
      const hit = free ? this.#painter.pick(latlng.lng, latlng.lat) : null;
      map.getContainer().classList.toggle("over-feature", hit !== null);
      if (hit) {
        tip
          .setLatLng(latlng)
          .setContent(featureLabel(hit.shape.feature, hit.rule, this.#leading))
          .openOn(map);
      } else {
        tip.close();
      }
    });
  }

  /** @param {L.LatLng} place */
  #inspect(place) {
    const hit = this.#painter.pick(place.lng, place.lat);
    if (hit) {
      const outline = highlight(hit.shape).addTo(this.#map);
      const size = this.#map.getSize();
      L.popup({ minWidth: 200, maxWidth: Math.min(340, size.x - 70), maxHeight: Math.min(320, size.y - 110) })
        .setLatLng(place)
        .setContent(featureDetails(hit.shape.feature, hit.rule, this.#leading))
        .on("remove", () => outline.remove())
        .openOn(this.#map);
    }
  }
}

/** @param {import("./shapes.js").Shape} shape */
function highlight({ parts }) {
  const style = { color: "#111", weight: 2.5, fill: false, interactive: false };
  return L.layerGroup(
    parts.map(({ kind, paths }) => {
      const lines = paths.map((path) => path.flatMap((x, i) => (i % 2 === 0 ? L.latLng(path[i + 1], x) : [])));
      return kind === "point" ? L.circleMarker(lines[0][0], { ...style, radius: 8 }) : L.polyline(lines, style);
    }),
  );
}
