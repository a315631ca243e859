global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [rules.yml]
scrape_configs:
  - job_name: snstream
    metrics_path: /q/metrics
    authorization:
      credentials_file: /tmp/token
    static_configs:
      - targets: ["ingest:8080", "fit:8080", "report:8080"]
