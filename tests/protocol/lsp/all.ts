import "./session.test";
import "./diagnostics.test";
import "./help.test";
import "./navigation.test";
import "./edits.test";
import "./includes.test";
import "./own-requests.test";
