package com.example.web;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.core.env.Environment;

/** Starts the server and prints its address. */
@SpringBootApplication(proxyBeanMethods = false)
public class StockroomApplication {
  public static void main(String[] args) {
    Environment settings = SpringApplication.run(StockroomApplication.class, args).getEnvironment();
    System.out.println(
        settings.resolvePlaceholders(
            "Stockroom is at http://${server.address}:${local.server.port}/"));
  }
}
