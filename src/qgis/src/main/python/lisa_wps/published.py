"""The WMS layer of a published result."""

from __future__ import annotations

from urllib.parse import parse_qs, urlsplit
from uuid import uuid4

from qgis.core import QgsDataSourceUri, QgsProcessingContext, QgsProcessingFeedback, QgsRasterLayer

from .outputs import WMS_KEY
from .server import Server


def load(server: Server, links: dict[str, str], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> str:
    """Takes the report's member `layer`, and gives the layer's id, or nothing if it does not open."""
    name = links["name"]
    feedback.pushInfo(f"Published as {name}.")
    uri = QgsDataSourceUri()
    # QGIS caches by address, and would look for the layer in old capabilities, or show the map that it replaced.
    uri.setParam("url", f"{server.url}/wms?published={uuid4().hex}")
    uri.setParam("IgnoreGetMapUrl", "1")
    uri.setParam("IgnoreGetFeatureInfoUrl", "1")
    uri.setParam("layers", name)
    uri.setParam("styles", "")
    uri.setParam("format", "image/png")
    uri.setParam("crs", parse_qs(urlsplit(links["wms"]).query)["srs"][0])
    uri.setAuthConfigId(server.authcfg)
    layer = QgsRasterLayer(bytes(uri.encodedUri()).decode(), name, "wms")
    if not layer.isValid():
        feedback.pushWarning(f"QGIS cannot open {name} by WMS. This address may say why: {links['wms']}")
        return ""
    context.temporaryLayerStore().addMapLayer(layer)
    details = QgsProcessingContext.LayerDetails(name, context.project(), WMS_KEY)
    details.forceName = True
    context.addLayerToLoadOnCompletion(layer.id(), details)
    return str(layer.id())
