import { defineConfig } from 'tsdown';

export default defineConfig({ platform: 'neutral', unbundle: true, dts: true });
