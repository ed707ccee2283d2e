package org.carryover.web;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Clock;
import javax.sql.DataSource;
import org.carryover.classroom.School;
import org.carryover.course.Course;
import org.carryover.progress.Database;
import org.carryover.progress.Drills;
import org.carryover.progress.FolderLock;
import org.carryover.progress.Progress;
import org.carryover.progress.SetWork;
import org.carryover.structure.InvalidInput;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The web app. */
@SpringBootApplication(proxyBeanMethods = false, exclude = UserDetailsServiceAutoConfiguration.class)
@EnableScheduling
public class WebApp {
    /** Starts the server.
     *
     * @param settings Spring settings, as {@code --key=value} */
    public static void start(String... settings) {
        SpringApplication.run(WebApp.class, settings);
    }

    @Bean
    @Nullable
    FolderLock folderLock(Environment settings) {
        return settings.getProperty("spring.datasource.url", "").isEmpty()
                ? new FolderLock(Path.of(settings.getRequiredProperty("carryover.data")))
                : null;
    }

    @Bean
    @DependsOn("folderLock")
    HikariDataSource database(Environment settings) {
        String url = settings.getProperty("spring.datasource.url", "");
        return url.isEmpty()
                ? Database.in(Path.of(settings.getRequiredProperty("carryover.data")))
                : Database.at(
                        url,
                        settings.getProperty("spring.datasource.username"),
                        settings.getProperty("spring.datasource.password"));
    }

    @Bean
    School school(DataSource database) {
        return School.on(database, Clock.systemUTC());
    }

    @Bean
    Progress progress(DataSource database) {
        return new Progress(database, Clock.systemUTC());
    }

    @Bean
    SetWork setWork(DataSource database) {
        return new SetWork(database, Clock.systemUTC());
    }

    @Bean
    Drills drills(Course course) {
        return new Drills(course);
    }

    @Bean
    Course course(Environment settings) {
        String folder = settings.getProperty("carryover.lessons", "");
        if (folder.isEmpty()) {
            return Course.builtIn();
        }
        try {
            Course own = Course.in(Path.of(folder));
            own.requirePages();
            return Course.builtIn().then(own);
        } catch (InvalidInput invalid) {
            throw new InvalidInput("file.in-file", Path.of(folder, "course.yaml"), invalid.text());
        }
    }

    @EventListener
    void printAddress(ApplicationReadyEvent ready) {
        Environment settings = ready.getApplicationContext().getEnvironment();
        String host = settings.getProperty("server.address", "127.0.0.1");
        String address = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + settings.getProperty("local.server.port") + settings.getProperty("server.servlet.context-path", "")
                + "/";
        ready.getApplicationContext()
                .getBean(School.class)
                .accounts()
                .firstTeacherToken()
                .ifPresent(token -> System.out.println(Words.of("first-teacher", address + "welcome/" + token)));
        System.out.println(Words.of("running", address));
    }
}
