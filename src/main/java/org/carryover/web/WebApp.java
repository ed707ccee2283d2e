package org.carryover.web;

import org.carryover.course.Course;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** The web app. */
@SpringBootApplication(proxyBeanMethods = false)
public class WebApp {
    /** Starts the server.
     *
     * @param settings Spring settings, as {@code --key=value} */
    public static void start(String... settings) {
        SpringApplication.run(WebApp.class, settings);
    }

    @Bean
    Course course() {
        return Course.builtIn();
    }

    @EventListener
    void printAddress(ApplicationReadyEvent ready) {
        Environment settings = ready.getApplicationContext().getEnvironment();
        String host = settings.getProperty("server.address", "127.0.0.1");
        String address = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + settings.getProperty("local.server.port") + settings.getProperty("server.servlet.context-path", "")
                + "/";
        System.out.println(Words.of("running", address));
    }
}
