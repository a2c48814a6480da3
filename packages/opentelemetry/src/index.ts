export { type Exporter, maskLogExporter, maskSpanExporter } from './exporter.js';
