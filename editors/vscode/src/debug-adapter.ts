// A process of its own, so that a program that fills the memory cannot take the editor with it.
import './controls.js';
import { QuintetoSession } from './debug-session.js';

new QuintetoSession().start(process.stdin, process.stdout);
