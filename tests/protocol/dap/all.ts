import "./launching.test";
import "./running.test";
import "./stopping.test";
import "./variables.test";
import "./sources.test";
import "./screen.test";
