// One process, so that every test shares one Chromium.
import "./engine.test";
import "./programs.test";
import "./running.test";
import "./debugging.test";
import "./examining.test";
import "./editing.test";
import "./tools.test";
import "./graphics.test";
import "./help.test";
import "./library.test";
import "./files.test";
import "./formats.test";
import "./links.test";
import "./calculator.test";
import "./access.test";
import "./themes.test";
