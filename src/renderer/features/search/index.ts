export { usageApi } from './api.js';
export { Bars } from './Bars.js';
export { ScopeSelect } from './ScopeSelect.js';
export { showSearch, startSearch } from './start.js';
export { useSearch } from './state.js';
