/**
 * Pictures as SVG and PNG: {@link betabem.tables.internal.plot.BodyPlot} draws a solved body, and
 * {@link betabem.tables.internal.plot.Chart} draws XY charts. It is not public API and may change
 * in any release.
 */
package betabem.tables.internal.plot;
