import { testProperties } from '../support/property-suite.js';

testProperties(1);
